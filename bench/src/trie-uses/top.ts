// Times the ten highest values under a prefix, by `top` and by a scan.

import { deepStrictEqual } from 'node:assert';
import { FrozenTrieMap, TrieMap } from '@x/trie';
import { retainedBytes } from '../processes.js';
import { timeQueries } from '../trie/timing.js';
import { randomIntegers } from '../trie/words.js';
import { scoredWords } from './inputs.js';

/** In nanoseconds. A change is a `set` of a word with the prefix, just before the search. */
export interface TopTimes {
  letters: number;
  changeAndTop: number;
  changeAndScan: number;
  frozenTop: number;
  frozenScan: number;
}

export interface Tops {
  byPrefix: TopTimes[];
  /** What the first `top` adds to a `TrieMap`. */
  bytesPerWord: number;
}

type AnyMap = TrieMap<number> | FrozenTrieMap<number>;
type Search = (map: AnyMap, prefix: string) => [string, number][];

const WANTED = 10;
const QUERIES = 100;
const entries = scoredWords();
const words = entries.slice(0, QUERIES).map(([word]) => word);
// The map that is scanned never calls `top`, so its `set` does no work for it.
const [ranked, scanned] = [new TrieMap(entries), new TrieMap(entries)];
const frozen = FrozenTrieMap.from(entries);

const top: Search = (map, prefix) => map.top(prefix, WANTED);

const scan: Search = (map, prefix) => {
  const best: [string, number][] = [];
  for (const entry of map.withPrefix(prefix)) {
    if (best.length === WANTED && entry[1] <= best[WANTED - 1][1]) continue;
    best.splice(best.findLastIndex(([, value]) => value >= entry[1]) + 1, 0, entry);
    if (best.length > WANTED) best.pop();
  }
  return best;
};

function measure(letters: number): TopTimes {
  const random = randomIntegers(letters);
  const timeOf = (map: AnyMap, search: Search): number => {
    const { nanoseconds } = timeQueries(words, (word) => {
      // About as often into the ten as out of them.
      if (map instanceof TrieMap) map.set(word, 2 ** random(24));
      return search(map, word.slice(0, letters)).length;
    });
    const prefixes = new Set(words.map((word) => word.slice(0, letters)));
    for (const prefix of prefixes) deepStrictEqual(search(map, prefix), scan(map, prefix));
    return nanoseconds;
  };
  return {
    letters,
    changeAndTop: timeOf(ranked, top),
    changeAndScan: timeOf(scanned, scan),
    frozenTop: timeOf(frozen, top),
    frozenScan: timeOf(frozen, scan),
  };
}

const before = retainedBytes();
top(ranked, '');
const bytesPerWord = (retainedBytes() - before) / entries.length;
const result: Tops = { bytesPerWord, byPrefix: [0, 1, 2, 3].map(measure) };
console.log(JSON.stringify(result));
