// Times the ten highest values under each letter, by `top` and by a scan.

import { deepStrictEqual } from 'node:assert';
import { FrozenTrieMap } from '@x/trie';
import { timeQueries } from '../trie/timing.js';
import { readWords, shuffled } from '../trie/words.js';

/** In microseconds. */
export interface TopTimes {
  top: number;
  scan: number;
}

const WANTED = 10;
const letters = [...'abcdefghijklmnopqrstuvwxyz'];
// Counts that follow Zipf's law, as those of real words do.
const map = FrozenTrieMap.from(
  shuffled(readWords()).map((word, rank) => [word, Math.ceil(1e7 / (rank + 1))] as const),
);

function scan(prefix: string): [string, number][] {
  const best: [string, number][] = [];
  for (const entry of map.withPrefix(prefix)) {
    if (best.length === WANTED && entry[1] <= best[WANTED - 1][1]) continue;
    best.splice(best.findLastIndex(([, value]) => value >= entry[1]) + 1, 0, entry);
    if (best.length > WANTED) best.pop();
  }
  return best;
}

for (const letter of letters) deepStrictEqual(map.top(letter, WANTED), scan(letter));
const result: TopTimes = {
  top: timeQueries(letters, (letter) => map.top(letter, WANTED).length).nanoseconds / 1000,
  scan: timeQueries(letters, (letter) => scan(letter).length).nanoseconds / 1000,
};
console.log(JSON.stringify(result));
