import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FrozenTrie, FrozenTrieMap, Trie, TrieMap } from '../src/index.js';
import {
  canSpell,
  forAll,
  levenshtein,
  patternToRegExp,
  sorted,
  textOf,
  wordsOf,
} from './model.js';

const valueFor = (word) => `value of ${word}`;
const entryFor = (word) => (word === undefined ? undefined : [word, valueFor(word)]);

/** Checks a search on all four classes, once some words have been added and others deleted. */
function compare(queriesFor, check) {
  forAll(
    (alphabet) => [wordsOf(alphabet), wordsOf(alphabet), ...queriesFor(alphabet)],
    (added, deleted, ...query) => {
      const trie = new Trie([...deleted, ...added]);
      const map = new TrieMap([...added, ...deleted].map(entryFor));
      for (const word of deleted) {
        trie.delete(word);
        map.delete(word);
      }
      const words = sorted(added.filter((word) => !deleted.includes(word)));
      check({ trie, map, words }, ...query);
      check({ trie: FrozenTrie.from(trie), map: FrozenTrieMap.from(map), words }, ...query);
    },
  );
}

function expectBoth({ trie, map }, search, expected) {
  expect([...search(trie)]).toEqual(expected);
  expect([...search(map)]).toEqual(expected.map(entryFor));
}

describe('each search agrees with a filter over a sorted array', () => {
  test('iteration, size, has and get', () => {
    compare(
      (alphabet) => [wordsOf(alphabet)],
      ({ trie, map, words }, others) => {
        expectBoth({ trie, map }, (collection) => collection, words);
        expect([trie.size, map.size]).toEqual([words.length, words.length]);
        const asked = [...words, ...others];
        const present = asked.map((word) => words.includes(word));
        expect(asked.map((word) => trie.has(word))).toEqual(present);
        expect(asked.map((word) => map.get(word) === valueFor(word))).toEqual(present);
      },
    );
  });

  test('lookup, withPrefix, first and count', () => {
    compare(
      (alphabet) => [textOf(alphabet, 3), fc.nat(), fc.nat(8)],
      ({ trie, map, words }, text, index, length) => {
        for (const prefix of [text, (words[index % words.length] ?? '').slice(0, length)]) {
          const expected = words.filter((word) => word.startsWith(prefix));
          expectBoth({ trie, map }, (collection) => collection.lookup(prefix), expected);
          expectBoth({ trie, map }, (collection) => collection.withPrefix(prefix), expected);
          expect(trie.first(prefix)).toBe(expected[0]);
          expect(map.first(prefix)).toEqual(entryFor(expected[0]));
          expect(trie.count(prefix)).toBe(expected.length);
          expect(map.count(prefix)).toBe(expected.length);
        }
      },
    );
  });

  test('continuations', () => {
    compare(
      (alphabet) => [textOf(alphabet, 2), fc.nat(), fc.nat(4), fc.constantFrom(0, 1, 2, Infinity)],
      ({ trie, map, words }, text, index, length, n) => {
        for (const prefix of [text, (words[index % words.length] ?? '').slice(0, length)]) {
          const rests = words
            .filter((word) => word.startsWith(prefix))
            .map((word) => [...word.slice(prefix.length)].slice(0, n).join(''));
          expect(trie.continuations(prefix, n)).toEqual(sorted(rests));
          expect(map.continuations(prefix, n)).toEqual(sorted(rests));
        }
      },
    );
  });

  test('longestPrefixOf', () => {
    compare(
      (alphabet) => [textOf(alphabet), fc.nat()],
      ({ trie, map, words }, ending, index) => {
        for (const text of [ending, (words[index % words.length] ?? '') + ending]) {
          const starts = words.filter((word) => text.startsWith(word));
          const [longest] = starts.sort((a, b) => b.length - a.length);
          expect(trie.longestPrefixOf(text)).toBe(longest);
          expect(map.longestPrefixOf(text)).toEqual(entryFor(longest));
        }
      },
    );
  });

  test('match', () => {
    const literal = (piece) => piece.replace(/[*?\\]/, '\\$&');
    compare(
      (alphabet) => [textOf([...alphabet.map(literal), '*', '*', '*', '?', '?', '\\a'])],
      ({ words, ...both }, pattern) => {
        const expected = words.filter((word) => patternToRegExp(pattern).test(word));
        expectBoth(both, (collection) => collection.match(pattern), expected);
      },
    );
  });

  test('fuzzy', () => {
    compare(
      (alphabet) => [textOf(alphabet, 8), fc.constantFrom(0, 1, 2, 3, 5, Infinity)],
      ({ trie, map, words }, target, limit) => {
        const expected = words
          .map((word) => ({ word, distance: levenshtein(word, target) }))
          .filter(({ distance }) => distance <= limit)
          .sort((a, b) => a.distance - b.distance);
        expect(trie.fuzzy(target, limit)).toEqual(expected);
        expect(map.fuzzy(target, limit)).toEqual(
          expected.map((near) => ({ ...near, value: valueFor(near.word) })),
        );
      },
    );
  });

  test('fromLetters', () => {
    compare(
      (alphabet) => [textOf(alphabet, 10), fc.constantFrom(undefined, 0, 1, 2, Infinity)],
      ({ words, ...both }, letters, blanks) => {
        const expected = words.filter((word) => canSpell(word, letters, blanks ?? 0));
        expectBoth(both, (collection) => collection.fromLetters(letters, { blanks }), expected);
      },
    );
  });
});
