// Adding and removing children. Callers reserve room first, and keep the counts.

import { placeIn } from './descend.js';
import { Branch, Link, Node } from './layout.js';
import type { Store } from './store.js';

const enum Move {
  /** Up to this many cells, a loop beats the call to `copyWithin`. */
  LoopUpTo = 32,
}

/** Copies cells to a later offset, or to one that does not overlap them. */
function moveCells(cells: Int32Array, target: number, start: number, end: number): void {
  if (end - start > Move.LoopUpTo) cells.copyWithin(target, start, end);
  else
    for (let cell = end - start - 1; cell >= 0; cell--) cells[target + cell] = cells[start + cell];
}

/** Opens a place among the node's children for the code point. The caller fills it in. */
export function openChild(store: Store, node: number, codePoint: number): number {
  const { cells, stride } = store;
  const old = cells[node + Node.Branch];
  if (old === Link.None) {
    cells[node + Node.Branch] = store.takeBranch(1, 0);
    return cells[node + Node.Branch] + Branch.Nodes;
  }
  const degree = cells[old + Branch.Degree];
  const gap = placeIn(store, old, codePoint) - old;
  const end = Branch.Nodes + degree * stride;
  if (end < store.branchSize(degree)) {
    moveCells(cells, old + gap + stride, old + gap, old + end);
    cells[old + Branch.Degree]++;
    return old + gap;
  }
  const wider = store.takeBranch(degree + 1, cells[old + Branch.Count]);
  moveCells(cells, wider + Branch.Nodes, old + Branch.Nodes, old + gap);
  moveCells(cells, wider + gap + stride, old + gap, old + end);
  store.releaseBranch(old);
  cells[node + Node.Branch] = wider;
  return wider + gap;
}

/** Removes a child that is a leaf. The branch shrinks where it is, so this needs no room. */
export function removeChild(store: Store, node: number, child: number): void {
  const { cells, stride } = store;
  const branch = cells[node + Node.Branch];
  const degree = cells[branch + Branch.Degree];
  if (degree === 1) {
    store.releaseBranch(branch);
    cells[node + Node.Branch] = Link.None;
    return;
  }
  cells.copyWithin(child, child + stride, branch + Branch.Nodes + degree * stride);
  cells[branch + Branch.Degree]--;
  store.wastedCells += store.branchSize(degree) - store.branchSize(degree - 1);
}
