// The questions that one descent from the root answers.

import { codePointAt, firstUnit, isHighSurrogate, unitCount } from '../unicode.js';
import {
  Branch,
  degreeOf,
  firstCodePoint,
  Header,
  isStored,
  keyCount,
  Link,
  Node,
  Place,
  type Stride,
  tailLength,
} from './layout.js';
import type { Store } from './store.js';

const enum Search {
  /** Among this few nodes, a scan beats halving. */
  ScanUpTo = 8,
}

/** The first node of the branch that starts at or after the code point; failing that, the last. */
function nearestIn(cells: Int32Array, stride: Stride, branch: number, codePoint: number): number {
  // The code point is a header's top field, so whole headers compare as their code points do.
  const header = codePoint << Header.CodePointShift;
  let node = branch + Branch.Nodes;
  let candidates = cells[branch + Branch.Degree];
  while (candidates > Search.ScanUpTo) {
    const half = candidates >> 1;
    const middle = node + half * stride;
    if (cells[middle + Node.Header] < header) {
      node = middle + stride;
      candidates -= half + 1;
    } else {
      candidates = half + 1;
    }
  }
  while (--candidates > 0 && cells[node + Node.Header] < header) node += stride;
  return node;
}

/** Where in the branch a node that starts with the code point is, or would go. */
export function placeIn(store: Store, branch: number, codePoint: number): number {
  const { cells, stride } = store;
  const node = nearestIn(cells, stride, branch, codePoint);
  return firstCodePoint(cells, node) < codePoint ? node + stride : node;
}

/** The child whose label starts with the code point, or `Place.Nowhere`. */
export function findChild(store: Store, node: number, codePoint: number): number {
  const { cells, stride } = store;
  const branch = cells[node + Node.Branch];
  if (branch === Link.None) return Place.Nowhere;
  const child = nearestIn(cells, stride, branch, codePoint);
  return firstCodePoint(cells, child) === codePoint ? child : Place.Nowhere;
}

/** How many units of the node's tail the key repeats, from this position on. */
export function matchTail(store: Store, node: number, key: string, position: number): number {
  const { cells, text } = store;
  const tail = cells[node + Node.Tail];
  const limit = Math.min(tailLength(cells, node), key.length - position);
  let matched = 0;
  while (matched < limit && text[tail + matched] === key.charCodeAt(position + matched)) matched++;
  return matched;
}

/** The node at which the key is stored, or `Place.Nowhere`. */
export function findKey(store: Store, key: string): number {
  // The hottest loop. Through `findChild` and `matchTail` it would read the store at every step.
  const { cells, text, stride } = store;
  let node: number = Place.Root;
  for (let position = 0; position < key.length; ) {
    const branch = cells[node + Node.Branch];
    if (branch === Link.None) return Place.Nowhere;
    const codePoint = codePointAt(key, position);
    node = nearestIn(cells, stride, branch, codePoint);
    if (firstCodePoint(cells, node) !== codePoint) return Place.Nowhere;
    position += unitCount(codePoint);
    const end = position + tailLength(cells, node);
    if (end > key.length) return Place.Nowhere;
    for (let unit = cells[node + Node.Tail]; position < end; position++) {
      if (text[unit++] !== key.charCodeAt(position)) return Place.Nowhere;
    }
  }
  return isStored(cells, node) ? node : Place.Nowhere;
}

/** How many keys start with the prefix. */
export function countWithPrefix(store: Store, prefix: string): number {
  const { cells } = store;
  let node: number = Place.Root;
  for (let position = 0; position < prefix.length; ) {
    const codePoint = codePointAt(prefix, position);
    position += unitCount(codePoint);
    if (position === prefix.length && isHighSurrogate(codePoint)) {
      return countWithFirstUnit(store, node, codePoint);
    }
    node = findChild(store, node, codePoint);
    if (node === Place.Nowhere) return 0;
    const length = Math.min(tailLength(cells, node), prefix.length - position);
    if (matchTail(store, node, prefix, position) < length) return 0;
    position += length;
  }
  return keyCount(cells, node);
}

/** Half a pair starts many children: itself alone, and each pair that it opens. */
function countWithFirstUnit(store: Store, node: number, unit: number): number {
  const { cells, stride } = store;
  const first = cells[node + Node.Branch] + Branch.Nodes;
  const end = first + degreeOf(cells, node) * stride;
  let count = 0;
  for (let child = first; child < end; child += stride) {
    if (firstUnit(firstCodePoint(cells, child)) === unit) count += keyCount(cells, child);
  }
  return count;
}
