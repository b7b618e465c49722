// Times one structure's searches, in a process of its own.

import { readFileSync } from 'node:fs';
import { FrozenTrie, Trie } from '@x/trie';
import { decodeTrie } from 'cspell-trie-lib';
import { type Timing, timeQueries } from '../trie/timing.js';
import { copies, readWords, shuffled } from '../trie/words.js';
import { CSPELL_FILE, TRIE_FILE } from './files.js';

export type Searcher = 'Trie' | 'FrozenTrie' | 'cspell-trie-lib';
/** By the label of its row. */
export type SearchTimes = Record<string, Timing>;

const words = readWords();
const mixed = shuffled(words);
const absent = copies(mixed.map((word) => `${word.slice(0, -1)}_`));
const many = mixed.slice(0, 20_000);
const few = mixed.slice(0, 100);
const starts = (count: number): string[] => mixed.slice(0, count).map((word) => word.slice(0, 3));

function lengthOf(results: Iterable<string>): number {
  let length = 0;
  for (const _ of results) length++;
  return length;
}

function timeBasics(
  has: (word: string) => boolean,
  withPrefix: (prefix: string) => Iterable<string>,
): SearchTimes {
  return {
    '`has`, in file order': timeQueries(words, (word) => Number(has(word))),
    '`has`, shuffled': timeQueries(mixed, (word) => Number(has(word))),
    '`has`, absent words': timeQueries(absent, (word) => Number(has(word))),
    'All words with a prefix': timeQueries(starts(500), (start) => lengthOf(withPrefix(start))),
  };
}

function timeAll(trie: Trie | FrozenTrie): SearchTimes {
  const prefixes = starts(many.length);
  const texts = copies(many.map((word) => `${word}ness`));
  const patterns = few.map((word) => `?${word.slice(1, 3)}*${word.slice(-1)}`);
  return {
    ...timeBasics(
      (word) => trie.has(word),
      (prefix) => trie.withPrefix(prefix),
    ),
    '`count`': timeQueries(prefixes, (prefix) => trie.count(prefix)),
    '`first`': timeQueries(prefixes, (prefix) => trie.first(prefix)?.length ?? 0),
    '`continuations`': timeQueries(prefixes, (prefix) => trie.continuations(prefix).length),
    '`longestPrefixOf`': timeQueries(texts, (text) => trie.longestPrefixOf(text)?.length ?? 0),
    '`match`': timeQueries(patterns, (pattern) => lengthOf(trie.match(pattern))),
    '`fromLetters`': timeQueries(few, (letters) => lengthOf(trie.fromLetters(letters))),
    'Fuzzy, distance 1': timeQueries(few, (word) => trie.fuzzy(word, 1).length),
    'Fuzzy, distance 2': timeQueries(few, (word) => trie.fuzzy(word, 2).length),
  };
}

const searchers: Record<Searcher, () => SearchTimes> = {
  Trie: () => timeAll(new Trie(words)),
  FrozenTrie: () => timeAll(FrozenTrie.fromBytes(readFileSync(TRIE_FILE))),
  'cspell-trie-lib'() {
    const trie = decodeTrie(new Uint8Array(readFileSync(CSPELL_FILE)));
    return timeBasics(
      (word) => trie.hasWord(word, true),
      (prefix) => trie.completeWord(prefix),
    );
  },
};

console.log(JSON.stringify(searchers[process.argv[2] as Searcher]()));
