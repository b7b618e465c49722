import { Bitmap, changeDigit, digitsBelow, hasDigit } from '../core/bitmap.js';
import { roomFor } from '../core/block-size.js';
import { Cell } from '../core/cell.js';
import { countAt, Form, formOf, linkAt, nodeOf, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { linkToBitmapLeaf } from './bitmap-leaf.js';
import { findInteger } from './find.js';
import { Finger } from './finger.js';
import { isDueForReview, reviewLeaf } from './reshape.js';
import { searchLeaf, writeKey } from './sorted-leaf.js';

// One for all trees, since a tiny array could not afford its own.
const finger = new Finger();

/**
 * The cell of a key. If the key is absent it is added, with the value 0, and the address is
 * negated to say so. Whatever can fail comes before the first change.
 */
export function insertInteger(heap: Heap, cellBytes: number, high: number, low: number): number {
  const appends = finger.moveTo(heap, cellBytes, high, low);
  const link = linkAt(heap.view, finger.edge);
  return formOf(link) > Form.SortedLeaf
    ? insertInBitmapLeaf(heap, link, cellBytes, appends)
    : insertInSortedLeaf(heap, link, cellBytes, appends);
}

/** An empty edge counts as a sorted leaf of no keys. */
function insertInSortedLeaf(heap: Heap, link: number, cellBytes: number, appends: boolean): number {
  const { edge, width, high, low } = finger;
  const entryBytes = width + cellBytes;
  const count = countAt(heap.view, edge);
  let leaf = nodeOf(link);
  const index = appends ? count : ~searchLeaf(heap.view, leaf, count, width, cellBytes, high, low);
  if (index < 0) return leaf + ~index * entryBytes + width;

  const offset = index * entryBytes;
  leaf =
    count === 0
      ? heap.allocate(roomFor(entryBytes))
      : heap.widen(leaf, count * entryBytes, offset, entryBytes);
  const { view } = heap;
  const cell = leaf + offset + width;
  setLink(view, edge, leaf + Form.SortedLeaf);
  writeKey(view, leaf + offset, width, high, low);
  if (cellBytes === Cell.Bytes) view.setFloat64(cell, 0, true);
  finger.isLast = index === count;
  finger.countKey(view);
  return -(isDueForReview(count + 1, finger, cellBytes) ? reviewAndFind(heap, cellBytes) : cell);
}

function reviewAndFind(heap: Heap, cellBytes: number): number {
  heap.forgetAddresses();
  reviewLeaf(heap, finger, cellBytes);
  return findInteger(heap.view, cellBytes, finger.high, finger.low);
}

function insertInBitmapLeaf(heap: Heap, link: number, cellBytes: number, appends: boolean): number {
  const { edge, low } = finger;
  const digit = low & 0xff;
  let leaf = nodeOf(link);
  if (formOf(link) === Form.FullLeaf) return leaf + Bitmap.Bytes + digit * cellBytes;
  const count = countAt(heap.view, edge);
  const index = appends ? count : digitsBelow(heap.view, leaf, digit);
  const offset = Bitmap.Bytes + index * cellBytes;
  if (!appends && hasDigit(heap.view, leaf, digit)) return leaf + offset;

  if (cellBytes > 0) leaf = heap.widen(leaf, Bitmap.Bytes + count * cellBytes, offset, cellBytes);
  const { view } = heap;
  changeDigit(view, leaf, digit, 1);
  setLink(view, edge, linkToBitmapLeaf(heap, leaf, count + 1, cellBytes));
  if (cellBytes === Cell.Bytes) view.setFloat64(leaf + offset, 0, true);
  finger.isLast = index === count;
  finger.countKey(view);
  return -(leaf + offset);
}
