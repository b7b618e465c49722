import { Bitmap, writeBitmap } from '../core/bitmap.js';
import { roomFor } from '../core/block-size.js';
import { branchSize, newBranch, placeChild } from '../core/branch-edit.js';
import { countAt, Form, nodeAt, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { bitmapLeafBytes, linkToBitmapLeaf } from './bitmap-leaf.js';
import type { Finger } from './finger.js';
import { newSkip, Skip } from './skip.js';

/*
 * How a sorted leaf becomes other nodes as it grows. The tree is right without these changes, so
 * they are left out when memory is short.
 */
export const enum Population {
  /** A subtree of this many keys becomes one sorted leaf. */
  Collapse = 16,
  /** A sorted leaf is reviewed at this many keys, and at each doubling. */
  FirstReview = 32,
  /** A sorted leaf of more keys is split, however thinly they spread. */
  MostInLeaf = 384,
  /** A leaf that grows at its end has no entries to move, so it may go on to this. */
  MostAppended = 1024,
  /** A smaller one is split if its parts would average this many keys. */
  GoodPart = FirstReview / 2,
}

/** A sorted leaf that is being taken apart. */
interface Source {
  heap: Heap;
  leaf: number;
  entryBytes: number;
  cellBytes: number;
}

/** Whether a sorted leaf has just grown past its limit. */
function isOverfull(count: number, appended: boolean): boolean {
  return count > (appended ? Population.MostAppended : Population.MostInLeaf);
}

export function isDueForReview(count: number, appended: boolean): boolean {
  if (count < Population.FirstReview) return false;
  return (count & (count - 1)) === 0 || isOverfull(count, appended);
}

/**
 * Gives the sorted leaf at `edge` a better form if there is one: a skip over the bytes that its
 * keys share, above a narrower leaf, a bitmap leaf or a branch. `finger` has just added a key.
 */
export function reviewLeaf(heap: Heap, finger: Finger, cellBytes: number): void {
  const { edge, width, high, low, isLast } = finger;
  const count = countAt(heap.view, edge);
  const source = { heap, leaf: nodeAt(heap.view, edge), entryBytes: width + cellBytes, cellBytes };
  let rest = width;
  while (digitOf(source, 0, rest) === digitOf(source, count - 1, rest)) rest--;
  const mostParts = isOverfull(count, isLast) ? count : count / Population.GoodPart;
  const bounds = rest > 1 ? partBounds(source, count, rest, mostParts) : undefined;
  if (bounds === undefined && rest === width && width > 1) return;

  const size = bounds ? splitSize(bounds, rest, cellBytes) : leafSize(count, rest, cellBytes);
  if (!heap.tryReserve(size + Skip.Bytes)) return;
  const link = bounds ? split(source, bounds, rest) : copyLeaf(source, 0, count, rest);
  setLink(heap.view, edge, rest < width ? newSkip(heap, rest, high, low, link, count) : link);
  heap.release(source.leaf, roomFor(count * source.entryBytes));
}

function digitOf({ heap, leaf, entryBytes }: Source, index: number, width: number): number {
  return heap.view.getUint8(leaf + index * entryBytes + width - 1);
}

/** Where each run of one digit starts, and where the last ends; nothing if there are too many. */
function partBounds(
  source: Source,
  count: number,
  width: number,
  most: number,
): number[] | undefined {
  const bounds = [0];
  for (let index = 1; index < count; index++) {
    if (digitOf(source, index, width) === digitOf(source, index - 1, width)) continue;
    if (bounds.push(index) > most) return undefined;
  }
  bounds.push(count);
  return bounds;
}

function suitsBitmap(count: number, width: number): boolean {
  return width === 1 && count >= Population.FirstReview;
}

function leafSize(count: number, width: number, cellBytes: number): number {
  return roomFor(
    suitsBitmap(count, width) ? bitmapLeafBytes(count, cellBytes) : count * (width + cellBytes),
  );
}

function splitSize(bounds: number[], width: number, cellBytes: number): number {
  let size = branchSize(bounds.length - 1);
  for (let part = 1; part < bounds.length; part++) {
    size += leafSize(bounds[part] - bounds[part - 1], width - 1, cellBytes);
  }
  return size;
}

/** The link to a new branch with a leaf for each part. */
function split(source: Source, bounds: number[], width: number): number {
  const branch = newBranch(source.heap, bounds.length - 1);
  for (let part = 1; part < bounds.length; part++) {
    const start = bounds[part - 1];
    const count = bounds[part] - start;
    const leaf = copyLeaf(source, start, count, width - 1);
    placeChild(source.heap, branch, digitOf(source, start, width), leaf, count);
  }
  return branch;
}

/** The link to a new leaf with the last `width` bytes of some entries' keys, and their cells. */
function copyLeaf(source: Source, start: number, count: number, width: number): number {
  const { heap, entryBytes, cellBytes } = source;
  const leaf = heap.allocate(leafSize(count, width, cellBytes));
  const first = source.leaf + start * entryBytes;
  const end = first + count * entryBytes;
  const { view } = heap;
  const asBitmap = suitsBitmap(count, width);
  if (asBitmap) writeBitmap(view, leaf, first, end, entryBytes);
  const keyBytes = asBitmap ? 0 : width;
  let target = asBitmap ? leaf + Bitmap.Bytes : leaf;
  for (let entry = first; entry < end; entry += entryBytes) {
    for (let byte = 0; byte < keyBytes; byte++) {
      view.setUint8(target++, view.getUint8(entry + byte));
    }
    const next = entry + entryBytes;
    for (let word = next - cellBytes; word < next; word += 4, target += 4) {
      view.setInt32(target, view.getInt32(word, true), true);
    }
  }
  return asBitmap ? linkToBitmapLeaf(heap, leaf, count, cellBytes) : leaf + Form.SortedLeaf;
}
