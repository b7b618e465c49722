import { Bitmap, changeDigit, digitsBelow, digitWords, writeBitmap } from '../core/bitmap.js';
import { roomFor } from '../core/block-size.js';
import { countAt, Form, nodeAt, setLink } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';

/*
 * The last byte of a key can be a bit in a bitmap. With all 256 keys the leaf is full, and a digit
 * is the index of its cell. A set has no cells, so its full leaves take no memory at all.
 *
 *   | bitmap of digits: 40 | a cell for each key |
 */
export const enum Full {
  Keys = 256,
}

export function bitmapLeafBytes(count: number, cellBytes: number): number {
  return Bitmap.Bytes + count * cellBytes;
}

/** The link to a bitmap leaf that has just reached `count` keys, and so may be full. */
export function linkToBitmapLeaf(
  heap: Heap,
  leaf: number,
  count: number,
  cellBytes: number,
): number {
  if (count < Full.Keys) return leaf + Form.BitmapLeaf;
  if (cellBytes > 0) return leaf + Form.FullLeaf;
  heap.release(leaf, Bitmap.Bytes);
  return Address.None + Form.FullLeaf;
}

/** Removes a digit from the bitmap or full leaf at `edge`. Only a set's full leaf can fail. */
export function removeDigit(heap: Heap, edge: number, digit: number, cellBytes: number): void {
  const count = countAt(heap.view, edge);
  const length = bitmapLeafBytes(count, cellBytes);
  let leaf = nodeAt(heap.view, edge);
  if (leaf === Address.None) {
    leaf = heap.allocate(Bitmap.Bytes);
    writeBitmap(heap.view, leaf, digitWords.fill(-1));
  }
  const { view } = heap;
  if (count === 1) {
    heap.release(leaf, roomFor(length));
    setLink(view, edge, Form.Empty);
    return;
  }
  const offset = bitmapLeafBytes(digitsBelow(view, leaf, digit), cellBytes);
  changeDigit(view, leaf, digit, -1);
  setLink(view, edge, heap.narrow(leaf, length, offset, cellBytes) + Form.BitmapLeaf);
}
