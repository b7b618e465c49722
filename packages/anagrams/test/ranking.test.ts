import { WordList } from '@x/wordlist';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { englishAnagrams } from '../src/english.js';
import { Anagrams } from '../src/index.js';
import { cheapOrder } from '../src/ranking/word-order.js';
import { benchmarkList, lineOf, PANGRAM, SENTENCE } from './support.js';

const linesOfBest = (finder: Anagrams, phrase: string, query = {}) =>
  finder.best(phrase, query).map(({ words }) => words.join(' '));

describe('English', () => {
  const english = englishAnagrams();
  const best = (phrase: string, query = {}) => linesOfBest(english, phrase, query);

  test.each([
    ["Halley's comet", 'so they call me'],
    ['dormitory', 'dirty room'],
    ['the eyes', 'they see'],
    ['debit card', 'bad credit'],
  ])('%s opens with "%s"', (phrase, expected) => {
    expect(best(phrase).slice(0, 5)).toContain(expected);
  });

  test('spellings are chosen by their neighbours', () => {
    const spelled = (other: string) => best(`${other} ewer`, { include: [other], maxWords: 2 })[0];
    expect(['they', 'gonna'].map(spelled)).toEqual(['they were', "we're gonna"]);
  });

  test('the phrase is never its own anagram, and its words are ranked down', () => {
    const all = best('Room, dirty!', { maxResults: Infinity });
    expect(BigInt(all.length)).toBe(english.count('dirty room') - 1n);
    expect(all).not.toContain('dirty room');
    expect(best('the-eyes', { maxResults: Infinity })).not.toContain('the eyes');
    expect(best('dormitory').indexOf('dirty moor')).toBeLessThan(all.indexOf('dirty moor'));
  });

  test.each(['Clint Eastwood', 'Sophie Turner', 'Michael Thompson'])(
    'no word is in half of the top 20 for %s',
    (phrase) => {
      const anagrams = english.best(phrase).map(({ words }) => words);
      const uses = anagrams
        .flat()
        .map((word) => anagrams.filter((words) => words.includes(word)).length);
      expect(Math.max(...uses)).toBeLessThanOrEqual(10);
    },
  );

  test('the total after a ranking is that of the query asked', () => {
    const fresh = englishAnagrams();
    english.best('dormitory', { maxWords: 2 });
    for (const query of [{ maxWords: 2 }, {}, { maxWords: 2, exclude: ['room'] }]) {
      expect(english.count('dormitory', query)).toBe(fresh.count('dormitory', query));
    }
  });

  test.each([
    ['Matthew Harris', /white trash/],
    ['Nancy Thompson', /nympho/],
    ['William Shakespeare', /\brape\b/],
  ])('the first results for %s are fit to show', (phrase, unfit) => {
    expect(best(phrase).filter((line) => unfit.test(line))).toEqual([]);
  });

  test.each(['Clint Eastwood', PANGRAM])(
    'every page for %s is a slice of one ranking',
    (phrase) => {
      const ranking = english.best(phrase, { maxResults: 1000 });
      const scores = ranking.map(({ score }) => score);
      expect(new Set(ranking.map(({ words }) => lineOf(words))).size).toBe(1000);
      expect(scores).toEqual([...scores].sort((a, b) => b - a));
      for (const offset of [15, 125, 600]) {
        expect(english.best(phrase, { offset })).toEqual(ranking.slice(offset, offset + 20));
      }
    },
  );

  test('included words take their natural place, unless the words are to be sorted', () => {
    expect(best('dormitory', { include: ['room'] })[0]).toBe('dirty room');
    expect(best('the eyes', { sorted: true })).toContain('see they');
  });

  test('the top 20 of a long phrase are not one opening with many endings', () => {
    const anagrams = english.best(SENTENCE).map(({ words }) => words);
    expect(new Set(anagrams.flat()).size).toBeGreaterThan(4 * anagrams[0].length);
  });

  test('the options of the list apply', () => {
    expect(linesOfBest(englishAnagrams({ names: true }), 'pairs')).toContain('Paris');
    expect(() => englishAnagrams({ level: 5 })).toThrow(/level must be/);
  });
});

describe('a list of your own', () => {
  test('ranks by its counts', () => {
    const counted = WordList.parse('cat 5\nact 90\nc 1000\nat 1000\ntca 1\n');
    expect(linesOfBest(new Anagrams(counted), 'tac')).toEqual(['at c', 'act', 'cat', 'tca']);
    expect(new Anagrams(counted).words('tac', { commonestFirst: true })).toEqual([
      'at',
      'c',
      'act',
      'cat',
      'tca',
    ]);
  });

  test('then by cascade position, then by fewer and longer words', () => {
    const finder = new Anagrams([['a', 'b', 'ab', 'cd', 'bcd'], ['abcd']]);
    expect(linesOfBest(finder, 'dcba')).toEqual(['ab cd', 'bcd a', 'cd a b', 'abcd']);
    expect(linesOfBest(finder, 'dcba', { min: 2 })).toHaveLength(3);
  });

  test('finds the fewest words among millions of anagrams', () => {
    const finder = new Anagrams(benchmarkList);
    const top = finder
      .best('William Shakespeare', { maxResults: 550 })
      .map(({ words }) => lineOf(words));
    expect(top.sort()).toEqual(
      finder.anagrams('William Shakespeare', { maxWords: 3 }).map(lineOf).sort(),
    );
  });
});

describe('word order', () => {
  const permutations = (items: number[]): number[][] =>
    items.length === 0
      ? [[]]
      : items.flatMap((item) =>
          permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
        );

  test('is the best of all permutations for up to six words', () => {
    const property = fc.property(
      fc.nat(6),
      fc.array(fc.nat(99), { minLength: 49, maxLength: 49 }),
      (count, cells) => {
        const costOf = (order: number[]) =>
          [...order, count].reduce(
            (sum, item, at) => sum + cells[(order[at - 1] ?? count) * (count + 1) + item],
            0,
          );
        const all = permutations([...Array(count).keys()]);
        const order = cheapOrder(cells, count);
        expect(all.map(String)).toContain(String(order));
        expect(costOf(order)).toBe(Math.min(...all.map(costOf)));
      },
    );
    fc.assert(property, { seed: 6 });
  });

  test('finds most of a chain hidden among 200 words', () => {
    const count = 200;
    const next = (item: number) => (item + 77) % (count + 1);
    const costs = Array.from({ length: (count + 1) ** 2 }, (_, cell) =>
      cell % (count + 1) === next(Math.floor(cell / (count + 1))) ? 0 : 1,
    );
    const order = cheapOrder(costs, count);
    expect(new Set(order).size).toBe(count);
    expect(order.filter((item, at) => order[at + 1] === next(item)).length).toBeGreaterThan(150);
  });
});
