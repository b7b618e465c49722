// Each loop has a function of its own: in a first call, V8 compiles a short one much sooner.

import { sortWords, type TaggedWords, varyingBits } from '../core/sort-words.js';
import type { Halves } from './key.js';
import type { KeySink } from './key-sink.js';

/** The first `count` halves ascend, with no repeats. */
export interface SortedHalves extends Halves {
  count: number;
  /** For each key, the last index at which it was given. */
  origins: Int32Array;
}

/** Sorts keys, and drops the repeats. It changes the arrays that it is given. */
export function sortDistinct({ highs, lows: given }: Halves): SortedHalves {
  const origins = countingUp(given.length);
  let lows = given;
  if (!ascends(highs, lows)) {
    if (varyingBits(highs) !== 0) {
      sortWords({ words: highs, tags: origins }, 0, highs.length);
      lows = gathered(lows, origins);
    }
    sortEachRun(highs, { words: lows, tags: origins });
  }
  return { highs, lows, origins, count: dropRepeats(highs, lows, origins) };
}

export function addSorted(out: KeySink, { highs, lows, count }: SortedHalves): void {
  for (let index = 0; index < count; index++) out.add(highs[index], lows[index]);
}

/** Sorts the low halves within each run of one high half. */
function sortEachRun(highs: Int32Array, lows: TaggedWords): void {
  for (let start = 0; start < highs.length; ) {
    const end = endOfRun(highs, start);
    sortWords(lows, start, end);
    start = end;
  }
}

function endOfRun(words: Int32Array, start: number): number {
  let end = start + 1;
  while (end < words.length && words[end] === words[start]) end++;
  return end;
}

function countingUp(length: number): Int32Array {
  const indexes = new Int32Array(length);
  for (let index = 0; index < length; index++) indexes[index] = index;
  return indexes;
}

function ascends(highs: Int32Array, lows: Int32Array): boolean {
  for (let index = 1; index < lows.length; index++) {
    const half = highs[index] === highs[index - 1] ? lows : highs;
    if (half[index] >>> 0 < half[index - 1] >>> 0) return false;
  }
  return true;
}

function gathered(words: Int32Array, indexes: Int32Array): Int32Array {
  const result = new Int32Array(indexes.length);
  for (let index = 0; index < result.length; index++) result[index] = words[indexes[index]];
  return result;
}

/** Moves the last of each run of equal keys to the front, and gives how many those are. */
function dropRepeats(highs: Int32Array, lows: Int32Array, origins: Int32Array): number {
  let count = 0;
  for (let index = 0; index < lows.length; index++) {
    if (count > 0 && lows[index] === lows[count - 1] && highs[index] === highs[count - 1]) count--;
    highs[count] = highs[index];
    lows[count] = lows[index];
    origins[count++] = origins[index];
  }
  return count;
}
