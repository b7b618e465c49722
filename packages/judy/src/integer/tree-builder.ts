import { Bitmap } from '../core/bitmap.js';
import { countBits, lowestBit } from '../core/bits.js';
import { Form } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { Full } from './bitmap-leaf.js';
import { advanceKey } from './key.js';
import { Population } from './reshape.js';
import { newBitmapLeaf, SortedKeys } from './sorted-keys.js';
import { NO_PARTING, SubtreeStack } from './subtree-stack.js';

/** How many keys may wait. Several of the largest leaves, so that few are moved to wait again. */
const WAITING_KEYS = 8 * Population.MostInNarrowLeaf;

// One for all trees, since builds never nest, and a tiny array could not afford its own.
const waiting = new SortedKeys();

/**
 * Builds a tree in a heap that has none, from ascending keys, and writes each node once. Keys wait
 * until it is known which leaf they share. Cells are left as the heap had them, which is zero.
 */
export class TreeBuilder {
  readonly #heap: Heap;
  readonly #cellBytes: number;
  readonly #stack: SubtreeStack;

  constructor(heap: Heap, cellBytes: number) {
    this.#heap = heap;
    this.#cellBytes = cellBytes;
    this.#stack = new SubtreeStack(heap);
    waiting.count = 0;
    waiting.reserve(WAITING_KEYS);
  }

  get isEmpty(): boolean {
    return waiting.count === 0 && this.#stack.isEmpty;
  }

  /** The keys that wait, with room for the caller to append this many. */
  roomFor(count: number): SortedKeys {
    if (waiting.count + count > WAITING_KEYS) {
      this.#buildEarlyKeys();
      waiting.reserve(waiting.count + count);
    }
    return waiting;
  }

  add(high: number, low: number): void {
    const keys = this.roomFor(1);
    keys.highs[keys.count] = high;
    keys.lows[keys.count++] = low;
  }

  /** Adds consecutive keys. In a set, each 256 that fill a leaf go in at once. */
  addRun(high: number, low: number, length: number): void {
    const key = { high, low };
    for (let left = length; left > 0; ) {
      const fillsLeaf = this.#cellBytes === 0 && (key.low & 0xff) === 0 && left >= Full.Keys;
      if (fillsLeaf) this.#addLeaf(key.high, key.low, Form.FullLeaf, Full.Keys);
      else this.add(key.high, key.low);
      const added = fillsLeaf ? Full.Keys : 1;
      advanceKey(key, added);
      left -= added;
    }
  }

  /** Adds the keys that are this one, whose last byte is 0, plus each digit in `words`. */
  addDigits(high: number, low: number, words: Int32Array): void {
    let count = 0;
    for (let word = 0; word < Bitmap.Words; word++) count += countBits(words[word]);
    if (count >= Population.FirstReview) {
      this.#addLeaf(high, low, newBitmapLeaf(this.#heap, this.#cellBytes, words, count), count);
      return;
    }
    const keys = this.roomFor(count);
    const { highs, lows } = keys;
    let index = keys.count;
    for (let word = 0; word < Bitmap.Words; word++) {
      for (let bits = words[word]; bits !== 0; bits &= bits - 1) {
        highs[index] = high;
        lows[index++] = low | (word << 5) | lowestBit(bits);
      }
    }
    keys.count = index;
  }

  /** Completes the tree, and gives its number of keys. */
  finish(): number {
    this.#build(waiting.count, () => NO_PARTING);
    return this.#stack.finish();
  }

  #addLeaf(high: number, low: number, link: number, count: number): void {
    if (waiting.count > 0) this.#buildBefore(waiting.count, high, low);
    this.#stack.push(high, low, 1, link, count);
  }

  /** Builds all but the keys that may yet share a leaf with the last one. */
  #buildEarlyKeys(): void {
    const last = waiting.count - 1;
    let end = last - Population.MostInNarrowLeaf;
    if (end < 0) return;
    const high = waiting.highs[last];
    const low = waiting.lows[last];
    // The subtree of this width has too many keys for a leaf, so its earlier children are complete.
    const width = waiting.partingFrom(end, high, low);
    while (waiting.partingFrom(end, high, low) === width) end++;
    this.#buildBefore(end, high, low);
  }

  /** Builds the keys before `end`, none of which can share a leaf with this later key. */
  #buildBefore(end: number, high: number, low: number): void {
    this.#build(end, (index) => waiting.partingFrom(index, high, low));
  }

  /** Makes of the keys before `end` the widest subtrees that hold neither earlier nor later keys. */
  #build(end: number, partingFromLater: (index: number) => number): void {
    for (let start = 0; start < end; ) {
      const high = waiting.highs[start];
      const low = waiting.lows[start];
      const width = Math.min(this.#stack.partingFrom(high, low), partingFromLater(start)) - 1;
      const next = waiting.endOfSubtree(start, end, width);
      const link = waiting.build(this.#heap, this.#cellBytes, start, next, width);
      this.#stack.push(high, low, width, link, next - start);
      start = next;
    }
    waiting.drop(end);
  }
}
