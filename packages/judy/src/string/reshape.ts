import { roomFor } from '../core/block-size.js';
import { branchSize, newBranch, placeChild } from '../core/branch-edit.js';
import { countAt, Form, formOf, nodeAt, nodeOf, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import {
  Entry,
  Leaf,
  leafLength,
  newLeaf,
  nextEntry,
  releaseLeaf,
  sharedBytes,
  suffixLength,
  writeEntryHeader,
} from './leaf.js';
import { skipAbove, skipSize } from './skip.js';

// How a leaf becomes a branch of leaves as it grows, and how leaves become one again.
export const enum Population {
  /** A leaf with more keys is split, unless memory is short. */
  MostInLeaf = 32,
  /** Even then it takes no more than this, which keeps its length within 16 bits. */
  Limit = 128,
  /** Leaves with no more keys than this between them are joined. */
  Join = 16,
}

/** The addresses of a leaf's entries, and then of its end. */
function entriesOf(view: DataView, leaf: number): number[] {
  const end = leaf + leafLength(view, leaf);
  const entries = [leaf + Leaf.Entries];
  for (let entry = entries[0]; entry < end; entries.push(entry)) entry = nextEntry(view, entry);
  return entries;
}

/** The most that `splitLeaf` allocates: a leaf for each key, each with all the slack it can have. */
export function sizeToSplit(view: DataView, edge: number): number {
  const leaf = nodeAt(view, edge);
  const count = countAt(view, edge);
  const shared = skipSize(suffixLength(view, leaf + Leaf.Entries));
  return shared + branchSize(count) + 2 * leafLength(view, leaf) + count * 8;
}

/**
 * Replaces the leaf at `edge` with a skip over the bytes that all its tails share, above a branch
 * on the next byte. The caller has reserved `sizeToSplit`.
 */
export function splitLeaf(heap: Heap, edge: number): void {
  const { view } = heap;
  const leaf = nodeAt(view, edge);
  const entries = entriesOf(view, leaf);
  const count = entries.length - 1;
  let common = suffixLength(view, entries[0]);
  for (let index = 1; index < count; index++)
    common = Math.min(common, sharedBytes(view, entries[index]));

  const below =
    count === 1
      ? copyEntries(heap, entries[0], entries[1], common)
      : branchOf(heap, entries, common);
  setLink(view, edge, skipAbove(heap, entries[0] + Entry.Suffix, common, below, count));
  releaseLeaf(heap, leaf);
  heap.forgetAddresses();
}

/** The link to a new branch on the byte after the `common` ones, with a leaf for each digit. */
function branchOf(heap: Heap, entries: number[], common: number): number {
  const { view } = heap;
  const count = entries.length - 1;
  const bounds = [0];
  for (let index = 1; index <= count; index++) {
    if (index === count || sharedBytes(view, entries[index]) === common) bounds.push(index);
  }
  const branch = newBranch(heap, bounds.length - 1);
  for (let part = 1; part < bounds.length; part++) {
    const first = entries[bounds[part - 1]];
    const digit = view.getUint8(first + Entry.Suffix + common - sharedBytes(view, first));
    const child = copyEntries(heap, first, entries[bounds[part]], common + 1);
    placeChild(heap, branch, digit, child, bounds[part] - bounds[part - 1]);
  }
  return branch;
}

/** The link to a new leaf of some entries, without the first `cut` bytes of their tails. */
function copyEntries(heap: Heap, first: number, end: number, cut: number): number {
  const { view } = heap;
  const dropped = cut - sharedBytes(view, first);
  const length = end - first - dropped;
  const leaf = newLeaf(heap, Leaf.Entries + length);
  const target = leaf + Leaf.Entries;
  heap.copy(target, first + dropped, length);
  writeEntryHeader(view, target, 0, suffixLength(view, first) - dropped);
  shiftShared(view, target, target + length, -cut);
  return leaf + Form.SortedLeaf;
}

/** Changes the shared bytes of every entry after the first. */
function shiftShared(view: DataView, first: number, end: number, change: number): void {
  for (let entry = nextEntry(view, first); entry < end; entry = nextEntry(view, entry)) {
    view.setUint8(entry + Entry.Shared, sharedBytes(view, entry) + change);
  }
}

/** A child of a branch or a skip, and the key bytes that lead to it. */
interface Part {
  prefix: Uint8Array;
  link: number;
}

/**
 * The link to one leaf that takes the place of all the parts. It is `Form.Empty`, and nothing has
 * changed, if one is not a leaf, if a tail would be too long, or if memory is short.
 */
export function joinLeaves(heap: Heap, parts: Part[]): number {
  let length: number = Leaf.Entries;
  for (const { prefix, link } of parts) {
    if (formOf(link) !== Form.SortedLeaf) return Form.Empty;
    if (prefix.length + longestTail(heap.view, nodeOf(link)) > Leaf.LongestTail) return Form.Empty;
    length += prefix.length + leafLength(heap.view, nodeOf(link)) - Leaf.Entries;
  }
  if (!heap.tryReserve(roomFor(length))) return Form.Empty;
  const leaf = newLeaf(heap, length);
  let target = leaf + Leaf.Entries;
  for (const { prefix, link } of parts) target = moveEntries(heap, target, prefix, nodeOf(link));
  return leaf + Form.SortedLeaf;
}

function longestTail(view: DataView, leaf: number): number {
  const entries = entriesOf(view, leaf).slice(0, -1);
  return Math.max(...entries.map((entry) => sharedBytes(view, entry) + suffixLength(view, entry)));
}

/** Moves a leaf's entries to `target`, with a prefix before their tails, and gives their end. */
function moveEntries(heap: Heap, target: number, prefix: Uint8Array, leaf: number): number {
  const { view } = heap;
  const first = leaf + Leaf.Entries;
  const length = leafLength(view, leaf) - Leaf.Entries;
  const end = target + prefix.length + length;
  heap.copy(target + prefix.length, first, length);
  heap.bytes.set(prefix, target + Entry.Suffix);
  writeEntryHeader(view, target, 0, prefix.length + suffixLength(view, first));
  shiftShared(view, target, end, prefix.length);
  releaseLeaf(heap, leaf);
  return end;
}
