import { childCount, childEdge, digitOfEdge } from '../core/branch.js';
import { childEdges, releaseBranch, removeChild } from '../core/branch-edit.js';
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
import { changeCounts, trail } from '../core/trail.js';
import { removeDigit } from './bitmap-leaf.js';
import { collapse } from './collapse.js';
import { digitAt, type Key, setDigit, Width } from './key.js';
import { Population } from './reshape.js';
import { newSkip, Skip, skipWidth } from './skip.js';
import { removeEntry, searchLeaf } from './sorted-leaf.js';

/** The width of the subtree at each edge of the trail. */
const widths: number[] = [];

/** Removes a key that is present. */
export function removeInteger(heap: Heap, cellBytes: number, high: number, low: number): void {
  const last = descend(heap.view, high, low);
  const edge = trail[last];
  const width = widths[last];
  const { view } = heap;
  if (formAt(view, edge) === Form.SortedLeaf) {
    const leaf = nodeAt(view, edge);
    const index = searchLeaf(view, leaf, countAt(view, edge), width, cellBytes, high, low);
    removeEntry(heap, edge, index, width + cellBytes);
  } else {
    removeDigit(heap, edge, low & 0xff, cellBytes);
  }
  changeCounts(heap.view, last, -1);

  for (let depth = last; depth >= 0; depth--) {
    if (depth < last) prune(heap, depth, { high, low });
    if (countAt(heap.view, trail[depth]) <= Population.Collapse) {
      collapse(heap, trail[depth], widths[depth], cellBytes);
    }
  }
}

/** Fills the trail down to the key's leaf, and gives the index of its last edge. */
function descend(view: DataView, high: number, low: number): number {
  let edge: number = Address.Root;
  let width: number = Width.Root;
  for (let depth = 0; ; depth++) {
    trail[depth] = edge;
    widths[depth] = width;
    const link = linkAt(view, edge);
    if (isBranch(formOf(link))) {
      edge = childEdge(view, link, digitAt(high, low, width--));
    } else if (formOf(link) === Form.Skip) {
      edge = nodeOf(link);
      width = skipWidth(view, edge);
    } else {
      return depth;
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
