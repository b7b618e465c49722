import { Bitmap, changeDigit, nthDigit } from '../core/bitmap.js';
import { digitOfEdge } from '../core/branch.js';
import {
  branchSize,
  childEdges,
  newBranch,
  placeChild,
  releaseBranch,
} from '../core/branch-edit.js';
import { countAt, Form, formAt, formOf, linkAt, nodeAt, nodeOf, setLink } from '../core/edge.js';
import { type Heap, roomFor } from '../core/heap.js';
import { bitmapLeafBytes, linkToBitmapLeaf } from './bitmap-leaf.js';
import { type Key, setDigit } from './key.js';
import { newSkip, Skip, skipHigh, skipLow, skipWidth } from './skip.js';
import { readKey, writeKey } from './sorted-leaf.js';

/*
 * How a sorted leaf becomes other nodes as it grows, and how they become one again. The tree is
 * right without these changes, so they are left out when memory is short.
 */
export const enum Population {
  /** A subtree of this many keys becomes one sorted leaf. */
  Collapse = 16,
  /** A sorted leaf is reviewed at this many keys, and at each doubling. */
  FirstReview = 32,
  /** A sorted leaf of this many keys is split, however thinly they spread. */
  Split = 256,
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

export function isDueForReview(count: number): boolean {
  return (
    count >= Population.FirstReview && ((count & (count - 1)) === 0 || count > Population.Split)
  );
}

/**
 * Gives the sorted leaf at `edge` a better form if there is one: a skip over the bytes that its
 * keys share, above a narrower leaf, a bitmap leaf or a branch. `key` is any of its keys.
 */
export function reviewLeaf(
  heap: Heap,
  edge: number,
  width: number,
  cellBytes: number,
  key: Key,
): void {
  const count = countAt(heap.view, edge);
  const source = { heap, leaf: nodeAt(heap.view, edge), entryBytes: width + cellBytes, cellBytes };
  let rest = width;
  while (digitOf(source, 0, rest) === digitOf(source, count - 1, rest)) rest--;
  const mostParts = count >= Population.Split ? count : count / Population.GoodPart;
  const bounds = rest > 1 ? partBounds(source, count, rest, mostParts) : undefined;
  if (bounds === undefined && rest === width && width > 1) return;

  const size = bounds ? splitSize(bounds, rest, cellBytes) : leafSize(count, rest, cellBytes);
  if (!heap.tryReserve(size + Skip.Bytes)) return;
  const link = bounds ? split(source, bounds, rest) : copyLeaf(source, 0, count, rest);
  setLink(
    heap.view,
    edge,
    rest < width ? newSkip(heap, rest, key.high, key.low, link, count) : link,
  );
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
  const asBitmap = suitsBitmap(count, width);
  if (asBitmap) heap.zero(leaf, Bitmap.Bytes);
  let target = asBitmap ? leaf + Bitmap.Bytes : leaf;
  for (let index = start; index < start + count; index++, target += cellBytes) {
    const entry = source.leaf + index * entryBytes;
    if (asBitmap) {
      changeDigit(heap.view, leaf, heap.view.getUint8(entry), 1);
    } else {
      heap.copy(target, entry, width);
      target += width;
    }
    heap.copy(target, entry + entryBytes - cellBytes, cellBytes);
  }
  return asBitmap ? linkToBitmapLeaf(heap, leaf, count, cellBytes) : leaf + Form.SortedLeaf;
}

/** Replaces the small subtree at `edge` with one sorted leaf. */
export function collapse(heap: Heap, edge: number, width: number, cellBytes: number): void {
  const size = roomFor(countAt(heap.view, edge) * (width + cellBytes));
  if (formAt(heap.view, edge) <= Form.SortedLeaf || !heap.tryReserve(size)) return;
  const { view } = heap;
  const leaf = heap.allocate(size);
  const key = { high: 0, low: 0 };
  let target = leaf;

  function append(cell: number): void {
    writeKey(view, target, width, key.high, key.low);
    heap.copy(target + width, cell, cellBytes);
    target += width + cellBytes;
  }

  // Each call decodes at least one of the eight bytes, so this goes no deeper than that.
  function drain(from: number, rest: number): void {
    const link = linkAt(view, from);
    const node = nodeOf(link);
    const count = countAt(view, from);
    if (formOf(link) === Form.SortedLeaf) {
      for (let index = 0; index < count; index++) {
        const entry = node + index * (rest + cellBytes);
        readKey(view, entry, rest, key);
        append(entry + rest);
      }
      heap.release(node, roomFor(count * (rest + cellBytes)));
    } else if (formOf(link) === Form.BitmapLeaf) {
      for (let index = 0; index < count; index++) {
        setDigit(key, 1, nthDigit(view, node, index));
        append(node + bitmapLeafBytes(index, cellBytes));
      }
      heap.release(node, roomFor(bitmapLeafBytes(count, cellBytes)));
    } else if (formOf(link) === Form.Skip) {
      key.high = skipHigh(view, node);
      key.low = skipLow(view, node);
      drain(node, skipWidth(view, node));
      heap.release(node, Skip.Bytes);
    } else {
      for (const child of childEdges(view, link)) {
        setDigit(key, rest, digitOfEdge(view, link, child));
        drain(child, rest - 1);
      }
      releaseBranch(heap, link);
    }
  }

  drain(edge, width);
  setLink(view, edge, leaf + Form.SortedLeaf);
}
