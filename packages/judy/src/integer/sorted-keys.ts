import { addToDigitWords, Bitmap, digitWords, writeBitmap } from '../core/bitmap.js';
import { lowestBit } from '../core/bits.js';
import { roomFor } from '../core/block-size.js';
import { newBranch, placeChild } from '../core/branch-edit.js';
import { Form } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { bitmapLeafBytes, linkToBitmapLeaf } from './bitmap-leaf.js';
import { CAPACITIES, digitAt, partingWidth, Width } from './key.js';
import { mostParts, Population, suitsBitmap } from './reshape.js';
import { newSkip } from './skip.js';
import { narrowKeyAt, writeKey } from './sorted-leaf.js';

/** Ascending keys that wait to become nodes. */
export class SortedKeys {
  highs: Int32Array = new Int32Array(0);
  lows: Int32Array = new Int32Array(0);
  count = 0;

  /** Makes room for this many keys in all. */
  reserve(capacity: number): void {
    if (capacity <= this.lows.length) return;
    const [highs, lows] = [new Int32Array(capacity), new Int32Array(capacity)];
    highs.set(this.highs);
    lows.set(this.lows);
    this.highs = highs;
    this.lows = lows;
  }

  /** Appends the keys that are this one, whose last byte is 0, plus each digit in `words`. */
  appendDigits(high: number, low: number, words: Int32Array): void {
    const { highs, lows } = this;
    let { count } = this;
    for (let word = 0; word < Bitmap.Words; word++) {
      for (let bits = words[word]; bits !== 0; bits &= bits - 1) {
        highs[count] = high;
        lows[count++] = low | (word << 5) | lowestBit(bits);
      }
    }
    this.count = count;
  }

  /** Appends the keys of a set's narrow leaf, whose other bytes are those of this key. */
  appendEntries(
    high: number,
    low: number,
    view: DataView,
    leaf: number,
    end: number,
    width: number,
  ): void {
    for (let entry = leaf; entry < end; entry += width) {
      this.highs[this.count] = high;
      this.lows[this.count++] = low | narrowKeyAt(view, entry, width);
    }
  }

  /** Forgets the keys before this index. */
  drop(end: number): void {
    if (end < this.count) {
      this.highs.copyWithin(0, end, this.count);
      this.lows.copyWithin(0, end, this.count);
    }
    this.count -= end;
  }

  /** The width at which the key at an index parts from another key. */
  partingFrom(index: number, high: number, low: number): number {
    return partingWidth(this.highs[index] ^ high, this.lows[index] ^ low);
  }

  /** The first index after `start`, up to `end`, whose key lies in another subtree of this width. */
  endOfSubtree(start: number, end: number, width: number): number {
    const high = this.highs[start];
    const low = this.lows[start];
    // By doubling steps and then by halves, since a subtree may have one key or thousands.
    let inside = start;
    let step = 1;
    for (; inside + step < end && this.partingFrom(inside + step, high, low) <= width; step *= 2) {
      inside += step;
    }
    for (step >>= 1; step > 0; step >>= 1) {
      if (inside + step < end && this.partingFrom(inside + step, high, low) <= width)
        inside += step;
    }
    return inside + 1;
  }

  /**
   * The link to a new subtree of this width over some of the keys, in the form that a review would
   * give it. Its cells are not written. Each call decodes a byte, so this goes at most eight deep.
   */
  build(heap: Heap, cellBytes: number, start: number, end: number, width: number): number {
    const count = end - start;
    if (suitsBitmap(count, width, cellBytes)) return this.#bitmapLeaf(heap, cellBytes, start, end);
    if (count < Population.FirstReview) return this.#sortedLeaf(heap, cellBytes, start, end, width);
    const high = this.highs[start];
    const low = this.lows[start];
    const rest = this.partingFrom(end - 1, high, low);
    let link: number;
    if (rest === 1) {
      link = this.#bitmapLeaf(heap, cellBytes, start, end);
    } else {
      const bounds = this.#partBounds(start, end, rest, mostParts(count, rest, cellBytes, false));
      link = bounds
        ? this.#branch(heap, cellBytes, bounds, rest)
        : this.#sortedLeaf(heap, cellBytes, start, end, rest);
    }
    return rest < width ? newSkip(heap, rest, high, low, link, count) : link;
  }

  /** Where each run of one digit starts, and where the last ends; nothing if there are too many. */
  #partBounds(start: number, end: number, width: number, most: number): number[] | undefined {
    const half = width > Width.Half ? this.highs : this.lows;
    const shift = (width - 1) << 3;
    const bounds = [start];
    for (let index = start + 1; index < end; index++) {
      if ((half[index] ^ half[index - 1]) >>> shift !== 0 && bounds.push(index) > most)
        return undefined;
    }
    bounds.push(end);
    return bounds;
  }

  #branch(heap: Heap, cellBytes: number, bounds: number[], width: number): number {
    const branch = newBranch(heap, bounds.length - 1);
    for (let part = 1; part < bounds.length; part++) {
      const start = bounds[part - 1];
      const child = this.build(heap, cellBytes, start, bounds[part], width - 1);
      const digit = digitAt(this.highs[start], this.lows[start], width);
      placeChild(heap, branch, digit, child, bounds[part] - start);
    }
    return branch;
  }

  #bitmapLeaf(heap: Heap, cellBytes: number, start: number, end: number): number {
    digitWords.fill(0);
    for (let index = start; index < end; index++) addToDigitWords(this.lows[index] & 0xff);
    const leaf = heap.allocate(roomFor(bitmapLeafBytes(end - start, cellBytes)));
    writeBitmap(heap.view, leaf, digitWords);
    return linkToBitmapLeaf(heap, leaf, end - start, cellBytes);
  }

  #sortedLeaf(heap: Heap, cellBytes: number, start: number, end: number, width: number): number {
    const { highs, lows } = this;
    const entryBytes = width + cellBytes;
    const length = (end - start) * entryBytes;
    const leaf = heap.allocate(roomFor(length));
    const { view } = heap;
    let index = start;
    let entry = leaf;
    if (width < Width.Half) {
      // One word is quicker than its bytes. It spills zeros into what is written next.
      const mask = CAPACITIES[width] - 1;
      for (const last = leaf + length - Width.Half; entry <= last; entry += entryBytes) {
        view.setInt32(entry, lows[index++] & mask, true);
      }
    }
    for (; index < end; index++, entry += entryBytes) {
      writeKey(view, entry, width, highs[index], lows[index]);
    }
    return leaf + Form.SortedLeaf;
  }
}
