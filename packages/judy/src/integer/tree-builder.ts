import { Bitmap, writeBitmap } from '../core/bitmap.js';
import { blockSize, roomFor } from '../core/block-size.js';
import { Form } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { Full, linkToBitmapLeaf } from './bitmap-leaf.js';
import { advanceKey, type Key, Width } from './key.js';
import type { KeySink } from './key-sink.js';
import { Population, suitsSortedLeaf } from './reshape.js';
import { SortedKeys } from './sorted-keys.js';
import { newLeafOfDigits } from './sorted-leaf.js';
import { NO_PARTING, SubtreeStack } from './subtree-stack.js';

/** How many keys may wait. Several of the largest leaves, so that few are moved to wait again. */
const WAITING_KEYS = 8 * Population.MostInNarrowLeaf;

// One for all trees, since builds never nest, and a tiny array could not afford its own.
const waiting = new SortedKeys();

/**
 * Builds a tree in a heap that has none, from ascending keys, and writes each node once. Keys wait
 * until it is known which leaf they share. Cells are left as the heap had them, which is zero.
 */
export class TreeBuilder implements KeySink {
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

  get view(): DataView {
    return this.#heap.view;
  }

  add(high: number, low: number): void {
    const keys = this.#waitingWithRoom(1);
    keys.highs[keys.count] = high;
    keys.lows[keys.count++] = low;
  }

  /** Adds consecutive keys. In a set, each 256 that fill a leaf go in at once. */
  addRun(high: number, low: number, length: number): void {
    const key = { high, low };
    for (let left = length; left > 0; ) {
      const fillsLeaf = this.#cellBytes === 0 && (key.low & 0xff) === 0 && left >= Full.Keys;
      if (fillsLeaf) this.#addLeaf(key.high, key.low, 1, Form.FullLeaf, Full.Keys);
      else this.add(key.high, key.low);
      const added = fillsLeaf ? Full.Keys : 1;
      advanceKey(key, added);
      left -= added;
    }
  }

  addDigits(high: number, low: number, words: Int32Array): void {
    const heap = this.#heap;
    // Writing the bitmap counts its digits. It is the last block, so it is easily taken back.
    const bitmap = heap.allocate(Bitmap.Bytes);
    const count = writeBitmap(heap.view, bitmap, words);
    if (count >= Population.FewestInSetBitmap) {
      this.#addLeaf(high, low, 1, linkToBitmapLeaf(heap, bitmap, count, 0), count);
      return;
    }
    heap.release(bitmap, Bitmap.Bytes);
    if (this.#isOwnLeaf(high, low, 1, count)) {
      this.#addLeaf(high, low, 1, newLeafOfDigits(heap, words, count), count);
    } else {
      this.#waitingWithRoom(count).appendDigits(high, low, words);
    }
  }

  openLeaf(width: number, mostKeys: number): number {
    this.#waitingWithRoom(mostKeys);
    return this.#heap.allocate(openLeafSize(width, mostKeys));
  }

  closeLeaf({ high, low }: Key, width: number, mostKeys: number, leaf: number, end: number): void {
    const count = (end - leaf) / width;
    const stays = this.#isOwnLeaf(high, low, width, count) && suitsSortedLeaf(count, width);
    if (!stays) waiting.appendEntries(high, low, this.view, leaf, end, width);
    const kept = stays ? roomFor(end - leaf) : 0;
    this.#heap.release(leaf + kept, openLeafSize(width, mostKeys) - kept);
    if (stays) this.#addLeaf(high, low, width, leaf + Form.SortedLeaf, count);
  }

  /** Completes the tree, and gives its number of keys. */
  finish(): number {
    this.#build(waiting.count, () => NO_PARTING);
    return this.#stack.finish();
  }

  /** The keys that wait, with room to append this many. */
  #waitingWithRoom(count: number): SortedKeys {
    if (waiting.count + count > WAITING_KEYS) {
      this.#buildEarlyKeys();
      waiting.reserve(waiting.count + count);
    }
    return waiting;
  }

  /** Whether all the keys of a subtree make a leaf whatever comes later, and so need not wait. */
  #isOwnLeaf(high: number, low: number, width: number, count: number): boolean {
    if (count > Population.Collapse) return true;
    const hasBranchAbove = waiting.count === 0 && this.#stack.partingFrom(high, low) === width + 1;
    return count > 0 && hasBranchAbove;
  }

  #addLeaf(high: number, low: number, width: number, link: number, count: number): void {
    if (waiting.count > 0) this.#buildBefore(waiting.count, high, low);
    this.#stack.push(high, low, width, link, count);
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

function openLeafSize(width: number, mostKeys: number): number {
  return roomFor(mostKeys * width) + blockSize(Width.Half);
}
