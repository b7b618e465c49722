// Building a radix tree from a checked automaton, in bulk: each branch is written once, in place.

import { damaged } from '@x/collections';
import { Branch, Header, Link, Node, Place, Stride } from '../core/layout.js';
import { branchSize, Store } from '../core/store.js';
import { firstUnit, secondUnit, unitCount } from '../unicode.js';
import { ROOT, State } from './state.js';

/** The tree of `size` keys. In a map, each key's index is where its value is to go. */
export function expand(
  states: Uint8Array,
  size: number,
  stride: Stride,
  mostPrefixes: number,
): Store {
  const state = new State(states);
  const below = new State(states);
  const store = allocate(state, stride, mostPrefixes);
  const { cells } = store;
  // For each node whose branch is yet to be written: the node, its state, its first index and size.
  const pending: number[] = [];
  let top = 0;
  const place = (node: number, first: number, count: number): void => {
    cells[node + Node.Header] |= below.final * Header.Stored;
    cells[node + Node.Branch] = Link.None;
    if (stride === Stride.Map) cells[node + Node.Value] = first;
    if (below.degree === 0) return;
    pending[top++] = node;
    pending[top++] = below.offset;
    pending[top++] = first;
    pending[top++] = count;
  };

  below.moveTo(ROOT);
  place(Place.Root, 0, size);
  while (top > 0) {
    const count = pending[--top];
    const first = pending[--top];
    state.moveTo(pending[--top]);
    const branch = store.takeBranch(state.degree, count - state.final);
    cells[pending[--top] + Node.Branch] = branch;
    for (let arc = state.degree - 1, end = count; arc >= 0; arc--) {
      const child = branch + Branch.Nodes + arc * stride;
      const rank = state.rank(arc);
      below.moveTo(state.target(arc));
      writeLabel(store, child, state.label(arc), below);
      place(child, first + rank, end - rank);
      end = rank;
    }
  }
  return store;
}

/** Labels the node with a code point and all that must follow it, moving the state along. */
function writeLabel(store: Store, node: number, codePoint: number, state: State): void {
  const { cells, text, textEnd: tail } = store;
  let end = tail;
  while (state.isInsideLabel) {
    const label = state.label(0);
    if (end - tail + unitCount(label) > Header.LongestTail) break;
    text[end++] = firstUnit(label);
    if (unitCount(label) > 1) text[end++] = secondUnit(label);
    state.moveTo(state.target(0));
  }
  cells[node + Node.Header] = (codePoint << Header.CodePointShift) | (end - tail);
  cells[node + Node.Tail] = tail;
  store.textEnd = end;
}

/** A store of the right size. A state comes into the tree once for each path that leads to it. */
function allocate(state: State, stride: Stride, mostPrefixes: number): Store {
  const paths = new Int32Array(state.length);
  paths[ROOT] = 1;
  let prefixes = 0;
  let cells: number = stride;
  let units = 0;
  for (let offset = ROOT; offset < state.length; offset = state.end) {
    state.moveTo(offset);
    const { degree } = state;
    const copies = paths[offset];
    for (let arc = 0; arc < degree; arc++) paths[state.target(arc)] += copies;
    prefixes += copies * degree;
    if (state.isInsideLabel && offset !== ROOT) units += copies * unitCount(state.label(0));
    else if (degree > 0) cells += copies * branchSize(degree, stride);
  }
  if (prefixes > mostPrefixes) throw damaged(`they are too few to spell ${prefixes} prefixes`);
  const mostCuts = Math.floor(units / Header.LongestTail);
  return new Store(stride, cells + mostCuts * branchSize(1, stride), units);
}
