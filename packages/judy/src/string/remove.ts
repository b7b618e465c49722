import { childCount, childEdge, digitOfEdge } from '../core/branch.js';
import { childEdges, compress, releaseBranch, removeChild } from '../core/branch-edit.js';
import {
  countAt,
  Form,
  formAt,
  formOf,
  isBranch,
  linkAt,
  nodeAt,
  nodeOf,
  setLink,
} from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { changeCounts, trail, wholeSubtreeAt } from '../core/trail.js';
import { StringCursor } from './cursor.js';
import { currentKey, type KeyBuffer } from './key.js';
import { Leaf, place, releaseLeaf, removeEntry, searchLeaf } from './leaf.js';
import { joinLeaves, Population } from './reshape.js';
import { newSkip, releaseSkip, runOf, skipLength, skipSize } from './skip.js';

/** Removes a key that is present from the tree at `root`. It cannot fail. */
export function removeString(heap: Heap, root: number, key: KeyBuffer): void {
  const last = descend(heap.view, root, key);
  removeEntry(heap, trail[last], place.entry);
  mendTrail(heap, last, 1);
}

/** Removes `count` keys from the heap's own tree, from this rank on. It cannot fail. */
export function removeStrings(heap: Heap, start: number, count: number): void {
  for (let left = count; left > 0; ) {
    const cursor = new StringCursor(heap, Address.Root);
    cursor.moveTo(start);
    const key = currentKey.load(cursor.bytes.subarray(0, cursor.length));
    const whole = wholeSubtreeAt(heap.view, start, left);
    if (whole < 0) {
      removeString(heap, Address.Root, key);
      left--;
    } else {
      descend(heap.view, Address.Root, key);
      const lost = countAt(heap.view, trail[whole]);
      releaseSubtree(heap, linkAt(heap.view, trail[whole]));
      setLink(heap.view, trail[whole], Form.Empty);
      mendTrail(heap, whole, lost);
      left -= lost;
    }
  }
}

function releaseSubtree(heap: Heap, root: number): void {
  const { view } = heap;
  const pending = [root];
  for (let link = pending.pop(); link !== undefined; link = pending.pop()) {
    if (isBranch(formOf(link))) {
      for (const child of childEdges(view, link)) pending.push(linkAt(view, child));
      releaseBranch(heap, link);
    } else if (formOf(link) === Form.Skip) {
      pending.push(linkAt(view, nodeOf(link)));
      releaseSkip(heap, nodeOf(link));
    } else {
      releaseLeaf(heap, nodeOf(link));
    }
  }
}

/** Mends the counts and forms along the trail, whose subtree at `last` has lost some keys. */
function mendTrail(heap: Heap, last: number, lost: number): void {
  changeCounts(heap.view, last, -lost);
  for (let depth = last - 1; depth >= 0; depth--) {
    const edge = trail[depth];
    if (formAt(heap.view, edge) !== Form.Skip) pruneBranch(heap, edge, trail[depth + 1]);
    if (formAt(heap.view, edge) === Form.Skip) pruneSkip(heap, edge);
  }
}

/** Fills the trail and `place` for a key that is present. Gives the index of the last edge. */
function descend(view: DataView, root: number, key: KeyBuffer): number {
  for (let edge = root, at = 0, depth = 0; ; depth++) {
    trail[depth] = edge;
    const link = linkAt(view, edge);
    if (isBranch(formOf(link))) {
      edge = childEdge(view, link, key.bytes[at++]);
    } else if (formOf(link) === Form.Skip) {
      edge = nodeOf(link);
      at += skipLength(view, edge);
    } else {
      searchLeaf(view, nodeOf(link), countAt(view, edge), key, at);
      return depth;
    }
  }
}

/** Mends the branch at `edge` after a change to one of its children. */
function pruneBranch(heap: Heap, edge: number, changed: number): void {
  if (linkAt(heap.view, changed) === Form.Empty) removeChild(heap, edge, changed);
  else compress(heap, edge);
  const { view } = heap;
  const branch = linkAt(view, edge);
  const count = countAt(view, edge);
  if (count > Population.Join && childCount(view, branch) > 1) return;

  const parts = childEdges(view, branch).map((child) => ({
    prefix: Uint8Array.of(digitOfEdge(view, branch, child)),
    link: linkAt(view, child),
  }));
  let link: number = Form.Empty;
  if (parts.length === 1 && heap.tryReserve(skipSize(1))) {
    const skip = newSkip(heap, 1, parts[0].link, count);
    heap.bytes.set(parts[0].prefix, runOf(skip, 1));
    link = skip + Form.Skip;
  } else if (parts.length > 1) {
    link = joinLeaves(heap, parts);
  }
  if (link === Form.Empty && count > 0) return;
  releaseBranch(heap, branch);
  setLink(heap.view, edge, link);
}

/** Mends the skip at `edge` after a change to its subtree. */
function pruneSkip(heap: Heap, edge: number): void {
  if (formAt(heap.view, nodeAt(heap.view, edge)) === Form.Skip) joinSkips(heap, edge);
  const { view } = heap;
  const count = countAt(view, edge);
  if (count > Population.Join) return;
  const skip = nodeAt(view, edge);
  const length = skipLength(view, skip);
  const prefix = heap.bytes.subarray(runOf(skip, length), runOf(skip, length) + length);
  const link = joinLeaves(heap, [{ prefix, link: linkAt(view, skip) }]);
  if (link === Form.Empty && count > 0) return;
  releaseSkip(heap, skip);
  setLink(heap.view, edge, link);
}

/** Makes one skip of two in a row. A long lower one stays, or a short key could cost a long copy. */
function joinSkips(heap: Heap, edge: number): void {
  const upper = nodeAt(heap.view, edge);
  const lower = nodeAt(heap.view, upper);
  const upperLength = skipLength(heap.view, upper);
  const lowerLength = skipLength(heap.view, lower);
  const length = upperLength + lowerLength;
  if (lowerLength > Leaf.LongestTail || !heap.tryReserve(skipSize(length))) return;
  const skip = newSkip(heap, length, linkAt(heap.view, lower), countAt(heap.view, lower));
  heap.copy(runOf(skip, length), runOf(upper, upperLength), upperLength);
  heap.copy(runOf(skip, length) + upperLength, runOf(lower, lowerLength), lowerLength);
  releaseSkip(heap, upper);
  releaseSkip(heap, lower);
  setLink(heap.view, edge, skip + Form.Skip);
}
