import { roomFor } from '../core/block-size.js';
import { childEdge } from '../core/branch.js';
import {
  addChild,
  branchSize,
  newBranch,
  placeChild,
  sizeToAddChild,
} from '../core/branch-edit.js';
import { countAt, Form, formOf, isBranch, linkAt, nodeAt, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { changeCounts, trail } from '../core/trail.js';
import { findString } from './find.js';
import type { KeyBuffer } from './key.js';
import { addEntry, cellOf, Entry, Leaf, newLeaf, place, searchLeaf, writeEntry } from './leaf.js';
import { Population, sizeToSplit, splitLeaf } from './reshape.js';
import { newSkip, runOf, shortenSkip, skipAbove, skipLength, skipSize } from './skip.js';

/**
 * The cell of a key in the tree at `root`. If the key is absent it is added, with the value 0, and
 * the address is negated to say so.
 */
export function insertString(heap: Heap, root: number, key: KeyBuffer): number {
  for (let edge = root, at = 0, depth = 0; ; ) {
    const { view } = heap;
    const link = linkAt(view, edge);
    const form = formOf(link);
    const node = link - form;
    trail[depth] = edge;
    if (isBranch(form)) {
      const digit = key.bytes[at++];
      const child = childEdge(view, link, digit);
      edge =
        linkAt(view, child) === Form.Empty ? sprout(heap, edge, digit, key.length - at) : child;
      depth++;
    } else if (form === Form.Skip) {
      const length = skipLength(view, node);
      const same = key.match(at, view, runOf(node, length), length);
      if (same === length) {
        at += length;
        edge = node;
        depth++;
      } else {
        splitSkip(heap, edge, same, key.length - at - same - 1);
      }
    } else if (form === Form.Empty) {
      const cell = addTail(heap, edge, key, at);
      changeCounts(heap.view, depth, 1);
      return -cell;
    } else if (searchLeaf(view, node, countAt(view, edge), key, at)) {
      return cellOf(view, place.entry);
    } else if (key.length - at > Leaf.LongestTail || countAt(view, edge) >= Population.Limit) {
      // A long tail needs an edge of its own, and splitting leaves will come to one.
      heap.reserve(sizeToSplit(view, edge) + tailSize(key.length - at));
      splitLeaf(heap, edge);
    } else {
      const cell = addEntry(heap, edge, key, at);
      changeCounts(heap.view, depth, 1);
      return -(splitIfCrowded(heap, edge) ? findString(heap.view, root, key) : cell);
    }
  }
}

/** The most that `addTail` allocates for a tail of this length, or a shorter one. */
export function tailSize(length: number): number {
  const longestLeaf = roomFor(Leaf.Entries + Entry.Overhead + Math.min(length, Leaf.LongestTail));
  return length > Leaf.LongestTail ? longestLeaf + skipSize(length) : longestLeaf;
}

/** Gives an empty edge a leaf for one key, below a skip if the tail is long. Gives the cell. */
function addTail(heap: Heap, edge: number, key: KeyBuffer, at: number): number {
  const skipped = key.length - at > Leaf.LongestTail ? key.length - at : 0;
  if (skipped > 0) heap.reserve(tailSize(skipped));
  const leaf = newLeaf(heap, Leaf.Entries + Entry.Overhead + key.length - at - skipped);
  let link = leaf + Form.SortedLeaf;
  if (skipped > 0) {
    const skip = newSkip(heap, skipped, link, 1);
    key.copyTo(at, heap.view, runOf(skip, skipped), skipped);
    link = skip + Form.Skip;
  }
  setLink(heap.view, edge, link);
  return writeEntry(heap.view, leaf + Leaf.Entries, 0, key, at + skipped);
}

/** Adds an empty child to a branch, once there is sure to be room for a tail under it. */
function sprout(heap: Heap, edge: number, digit: number, tail: number): number {
  heap.reserve(sizeToAddChild(heap.view, linkAt(heap.view, edge)) + tailSize(tail));
  return addChild(heap, edge, digit);
}

/** Puts a branch of one child into the skip at `edge`, after the bytes that a new key shares. */
function splitSkip(heap: Heap, edge: number, same: number, tail: number): void {
  heap.reserve(skipSize(same) + branchSize(1) + branchSize(2) + tailSize(tail));
  const { view } = heap;
  const skip = nodeAt(view, edge);
  const count = countAt(view, edge);
  const run = runOf(skip, skipLength(view, skip));
  const digit = view.getUint8(run + same);
  const branch = newBranch(heap, 1);
  setLink(view, edge, skipAbove(heap, run, same, branch, count));
  placeChild(heap, branch, digit, shortenSkip(heap, skip, same + 1), count);
}

function splitIfCrowded(heap: Heap, edge: number): boolean {
  if (countAt(heap.view, edge) <= Population.MostInLeaf) return false;
  if (!heap.tryReserve(sizeToSplit(heap.view, edge))) return false;
  splitLeaf(heap, edge);
  return true;
}
