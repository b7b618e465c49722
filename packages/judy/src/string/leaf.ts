import { roomFor } from '../core/block-size.js';
import { Cell } from '../core/cell.js';
import { Form, nodeAt, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { equalBytes, type KeyBuffer } from './key.js';

/*
 * A leaf holds the undecoded tails of a few keys, in order. An entry stores only its suffix: what
 * is left after the bytes that it shares with the entry before it.
 *
 *   leaf:   | bytes in the leaf: 2 | entries |
 *   entry:  | bytes shared: 1 | length of the suffix: 1 | suffix | cell: 8 |
 */
export const enum Leaf {
  Length = 0,
  Entries = 2,
  /** A longer tail goes into a skip. */
  LongestTail = 255,
}

export const enum Entry {
  Shared = 0,
  SuffixLength = 1,
  Suffix = 2,
  /** The bytes of an entry besides its suffix. */
  Overhead = Suffix + 8,
}

export function leafLength(view: DataView, leaf: number): number {
  return view.getUint16(leaf + Leaf.Length, true);
}

export function sharedBytes(view: DataView, entry: number): number {
  return view.getUint8(entry + Entry.Shared);
}

export function suffixLength(view: DataView, entry: number): number {
  return view.getUint8(entry + Entry.SuffixLength);
}

export function nextEntry(view: DataView, entry: number): number {
  return entry + Entry.Overhead + suffixLength(view, entry);
}

export function cellOf(view: DataView, entry: number): number {
  return entry + Entry.Suffix + suffixLength(view, entry);
}

export function writeEntryHeader(
  view: DataView,
  entry: number,
  shared: number,
  suffix: number,
): void {
  view.setUint8(entry + Entry.Shared, shared);
  view.setUint8(entry + Entry.SuffixLength, suffix);
}

/** A new leaf of `length` bytes. The caller writes its entries. */
export function newLeaf(heap: Heap, length: number): number {
  const leaf = heap.allocate(roomFor(length));
  heap.view.setUint16(leaf + Leaf.Length, length, true);
  return leaf;
}

export function releaseLeaf(heap: Heap, leaf: number): void {
  heap.release(leaf, roomFor(leafLength(heap.view, leaf)));
}

/** Where the last `searchLeaf` found its key, or would put it. */
export const place = {
  entry: 0,
  index: 0,
  /** The bytes that the key's tail shares with the entries before and after its place. */
  sharedBefore: 0,
  sharedAfter: 0,
};

/** Whether a leaf has the key, whose tail starts at `at`. It fills in `place`. */
export function searchLeaf(
  view: DataView,
  leaf: number,
  count: number,
  key: KeyBuffer,
  at: number,
): boolean {
  return searchFrom(view, leaf + Leaf.Entries, count, 0, key, at);
}

/**
 * As `searchLeaf`, among a leaf's last `count` entries, from the `first` of which `place.index`
 * counts. The entry before those is below the key, and shares `sharedBefore` bytes with its tail.
 */
export function searchFrom(
  view: DataView,
  first: number,
  count: number,
  sharedBefore: number,
  key: KeyBuffer,
  at: number,
): boolean {
  let entry = first;
  let index = 0;
  let before = sharedBefore;
  let after = 0;
  let isFound = false;
  for (; index < count; index++) {
    const shared = sharedBytes(view, entry);
    const length = suffixLength(view, entry);
    // An entry that shares more with the last one than the key does is also below the key.
    if (shared <= before) {
      after = shared;
      if (shared < before) break;
      // Big-endian words compare as their bytes do. The last may reach into the cell.
      let same = 0;
      let stored = 0;
      let sought = 0;
      for (; same < length; same += 4) {
        stored = view.getInt32(entry + Entry.Suffix + same);
        sought = key.view.getInt32(at + before + same);
        if (stored !== sought) break;
      }
      same += equalBytes(stored, sought);
      after += same;
      isFound = same >= length;
      if (isFound || stored >>> 0 > sought >>> 0) break;
      before = after;
    }
    entry += Entry.Overhead + length;
  }
  place.entry = entry;
  place.index = index;
  place.sharedBefore = before;
  place.sharedAfter = after;
  return isFound;
}

/** Writes an entry for the key's bytes from `at` on, with the value 0, and gives its cell. */
export function writeEntry(
  view: DataView,
  entry: number,
  shared: number,
  key: KeyBuffer,
  at: number,
): number {
  const length = key.length - at;
  writeEntryHeader(view, entry, shared, length);
  // The last word may reach into the cell, which is written next.
  for (let done = 0; done < length; done += 4) {
    view.setInt32(entry + Entry.Suffix + done, key.view.getInt32(at + done, true), true);
  }
  view.setFloat64(entry + Entry.Suffix + length, 0, true);
  return entry + Entry.Suffix + length;
}

/** Adds the key at the `place` that was just found for it in the leaf at `edge`. Gives its cell. */
export function addEntry(heap: Heap, edge: number, key: KeyBuffer, at: number): number {
  const old = nodeAt(heap.view, edge);
  const length = leafLength(heap.view, old);
  const offset = place.entry - old;
  const hasNext = offset < length;
  // The next entry gives up the front of its suffix where it shares that with the new one.
  const given = hasNext ? place.sharedAfter - sharedBytes(heap.view, place.entry) : 0;
  const nextSuffix = hasNext ? suffixLength(heap.view, place.entry) - given : 0;
  const gap = Entry.Overhead + key.length - at - place.sharedBefore - given;

  const leaf = heap.widen(old, length, offset, gap);
  const { view } = heap;
  const cell = writeEntry(view, leaf + offset, place.sharedBefore, key, at + place.sharedBefore);
  if (hasNext) writeEntryHeader(view, cell + Cell.Bytes, place.sharedAfter, nextSuffix);
  view.setUint16(leaf + Leaf.Length, length + gap, true);
  setLink(view, edge, leaf + Form.SortedLeaf);
  return cell;
}

/** Removes an entry from the leaf at `edge`. It cannot fail. */
export function removeEntry(heap: Heap, edge: number, entry: number): void {
  const { view } = heap;
  const leaf = nodeAt(view, edge);
  const length = leafLength(view, leaf);
  const next = nextEntry(view, entry);
  if (next - entry === length - Leaf.Entries) {
    releaseLeaf(heap, leaf);
    setLink(view, edge, Form.Empty);
    return;
  }
  let cut = entry;
  let gap = next - entry;
  // The next entry takes over the header, and the bytes of the suffix that it shared.
  const taken = next < leaf + length ? sharedBytes(view, next) - sharedBytes(view, entry) : 0;
  if (taken > 0) {
    view.setUint8(entry + Entry.SuffixLength, taken + suffixLength(view, next));
    cut += Entry.Suffix + taken;
    gap -= taken;
  }
  view.setUint16(leaf + Leaf.Length, length - gap, true);
  setLink(view, edge, heap.narrow(leaf, length, cut - leaf, gap) + Form.SortedLeaf);
}
