import { Bitmap } from '../core/bitmap.js';
import { childCount, digitOfEdge } from '../core/branch.js';
import { childEdges, compress, releaseBranch, removeChild } from '../core/branch-edit.js';
import { countAt, Form, formAt, formOf, linkAt, nodeAt, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { changeCounts, trail, wholeSubtreeAt } from '../core/trail.js';
import { removeDigit } from './bitmap-leaf.js';
import { collapse } from './collapse.js';
import { IntegerCursor } from './cursor.js';
import { type Key, setDigit } from './key.js';
import { releaseSubtree } from './release.js';
import { Population } from './reshape.js';
import { newSkip, Skip } from './skip.js';
import { removeEntries, searchLeaf } from './sorted-leaf.js';
import { fillTrail, widths } from './trail.js';

/** Removes a key that is present. */
export function removeInteger(heap: Heap, cellBytes: number, high: number, low: number): void {
  removeFromLeaf(heap, cellBytes, { high, low }, fillTrail(heap.view, high, low), 1);
}

/** Removes `count` keys from this rank on. If it fails, as only a set can, it has removed none. */
export function removeIntegers(heap: Heap, cellBytes: number, start: number, count: number): void {
  let left = count;
  // Only the two ends can need memory, for a bitmap in place of a full leaf. So they go first.
  const last = keyAt(heap, cellBytes, start + count - 1);
  if (cellBytes === 0 && formAt(heap.view, last.edge) === Form.FullLeaf) {
    heap.reserve(2 * Bitmap.Bytes);
    removeInteger(heap, cellBytes, last.high, last.low);
    left--;
  }
  while (left > 0) left -= removeSome(heap, cellBytes, start, left);
}

function keyAt(heap: Heap, cellBytes: number, rank: number): IntegerCursor {
  const cursor = new IntegerCursor(heap, cellBytes);
  cursor.moveTo(rank);
  return cursor;
}

/** Removes up to `most` keys from this rank on: a subtree, or part of a leaf. Gives how many. */
function removeSome(heap: Heap, cellBytes: number, rank: number, most: number): number {
  const { view } = heap;
  const key = keyAt(heap, cellBytes, rank);
  const leaf = fillTrail(view, key.high, key.low);
  const whole = wholeSubtreeAt(view, rank, most);
  if (whole < 0) {
    const isSorted = formAt(view, key.edge) === Form.SortedLeaf;
    const count = isSorted ? Math.min(most, countAt(view, key.edge) - key.index) : 1;
    removeFromLeaf(heap, cellBytes, key, leaf, count);
    return count;
  }
  const count = countAt(view, trail[whole]);
  releaseSubtree(heap, trail[whole], widths[whole], cellBytes);
  setLink(view, trail[whole], Form.Empty);
  mendTrail(heap, cellBytes, key, whole, count);
  return count;
}

/** Removes a key from the leaf that ends the trail. A sorted leaf can lose those after it too. */
function removeFromLeaf(
  heap: Heap,
  cellBytes: number,
  key: Key,
  last: number,
  count: number,
): void {
  const { view } = heap;
  const edge = trail[last];
  const width = widths[last];
  if (formAt(view, edge) === Form.SortedLeaf) {
    const leaf = nodeAt(view, edge);
    const index = searchLeaf(view, leaf, countAt(view, edge), width, cellBytes, key.high, key.low);
    removeEntries(heap, edge, index, width + cellBytes, count * (width + cellBytes));
  } else {
    removeDigit(heap, edge, key.low & 0xff, cellBytes);
  }
  mendTrail(heap, cellBytes, key, last, count);
}

/** Mends the counts and forms on the way to the key, whose subtree at `last` has lost some keys. */
function mendTrail(heap: Heap, cellBytes: number, key: Key, last: number, lost: number): void {
  changeCounts(heap.view, last, -lost);
  for (let depth = last; depth >= 0; depth--) {
    if (depth < last) prune(heap, depth, key);
    if (countAt(heap.view, trail[depth]) <= Population.Collapse) {
      collapse(heap, trail[depth], widths[depth], cellBytes);
    }
  }
}

/** Mends the branch or skip at this depth of the trail, after a change to its child. */
function prune(heap: Heap, depth: number, key: Key): void {
  const edge = trail[depth];
  const child = trail[depth + 1];
  const childLink = linkAt(heap.view, child);
  if (formAt(heap.view, edge) === Form.Skip) {
    // A skip holds all the bytes above it, so the lower of two does the work of both.
    if (childLink !== Form.Empty && formOf(childLink) !== Form.Skip) return;
    heap.release(child, Skip.Bytes);
    setLink(heap.view, edge, childLink);
  } else if (childLink === Form.Empty) {
    removeChild(heap, edge, child);
    if (childCount(heap.view, linkAt(heap.view, edge)) <= 1) bypass(heap, edge, widths[depth], key);
  } else {
    compress(heap, edge);
  }
}

/** Replaces a branch that no longer offers a choice. */
function bypass(heap: Heap, edge: number, width: number, key: Key): void {
  const branch = linkAt(heap.view, edge);
  const [only] = childEdges(heap.view, branch);
  let link = only === undefined ? Form.Empty : linkAt(heap.view, only);
  if (link !== Form.Empty && formOf(link) !== Form.Skip) {
    if (!heap.tryReserve(Skip.Bytes)) return;
    setDigit(key, width, digitOfEdge(heap.view, branch, only));
    link = newSkip(heap, width - 1, key.high, key.low, link, countAt(heap.view, only));
  }
  releaseBranch(heap, branch);
  setLink(heap.view, edge, link);
}
