// Building a radix tree from a checked automaton, in bulk: each branch is written once, in place.

import { damaged } from '@x/collections';
import { Branch, Header, Link, Node, Place, Stride } from '../core/layout.js';
import { branchSize, Store } from '../core/store.js';
import { firstUnit, secondUnit, unitCount } from '../unicode.js';
import { State, type States } from './layout.js';
import { Tally } from './tally.js';

/** The tree of `size` keys. In a map, each key's index is where its value is to go. */
export function expand(states: States, size: number, stride: Stride, mostPrefixes: number): Store {
  const store = allocate(states, stride, mostPrefixes);
  const { cells } = store;
  const root = states.header(State.Root);
  markNode(store, Place.Root, states.final(root), 0);
  // For each node whose branch is yet to be written: its size, its first index, its state, itself.
  const pending = states.isLeaf(root) ? [] : [size, 0, State.Root, Place.Root];
  for (let top = pending.length; top > 0; ) {
    const node = pending[--top];
    const state = pending[--top];
    const first = pending[--top];
    let nextRank = pending[--top];
    const header = states.header(state);
    const labels = states.labels(state, header);
    const degree = states.degree(state, header);
    const ranks = states.ranks(header, labels, degree);
    const targets = states.targets(header, ranks, degree);
    const branch = store.takeBranch(degree, nextRank - states.final(header));
    cells[node + Node.Branch] = branch;
    for (let arc = degree - 1; arc >= 0; arc--) {
      const child = branch + Branch.Nodes + arc * stride;
      const label = states.label(header, labels, arc);
      const rank = states.rank(header, ranks, arc);
      const below = writeLeaf(
        store,
        child,
        label,
        states,
        states.target(header, targets, degree, arc),
      );
      const belowHeader = states.header(below);
      markNode(store, child, states.final(belowHeader), first + rank);
      if (!states.isLeaf(belowHeader)) {
        pending[top++] = nextRank - rank;
        pending[top++] = first + rank;
        pending[top++] = below;
        pending[top++] = child;
      }
      nextRank = rank;
    }
  }
  return store;
}

/** Notes whether a key ends at the node and, in a map, where its value would be. */
function markNode({ cells, stride }: Store, node: number, final: number, index: number): void {
  cells[node + Node.Header] |= final * Header.Stored;
  if (stride === Stride.Map) cells[node + Node.Value] = index;
}

/** Labels a leaf with an arc's code point and all that must follow it. Gives the state after. */
function writeLeaf(
  store: Store,
  node: number,
  codePoint: number,
  states: States,
  target: number,
): number {
  const { cells, text, textEnd: tail } = store;
  let state = target;
  let end = tail;
  for (
    let header = states.header(state);
    states.isInsideLabel(header);
    header = states.header(state)
  ) {
    const label = states.onlyLabel(state, header);
    if (end - tail + unitCount(label) > Header.LongestTail) break;
    text[end++] = firstUnit(label);
    if (unitCount(label) > 1) text[end++] = secondUnit(label);
    state = states.onlyTarget(state, header);
  }
  cells[node + Node.Header] = (codePoint << Header.CodePointShift) | (end - tail);
  cells[node + Node.Tail] = tail;
  cells[node + Node.Branch] = Link.None;
  store.textEnd = end;
  return state;
}

/** A store of the right size. A state comes into the tree once for each path that leads to it. */
function allocate(states: States, stride: Stride, mostPrefixes: number): Store {
  const { length } = states;
  const paths = new Tally(length);
  paths.set(State.Root, 1);
  let prefixes = 0;
  let cells: number = stride;
  let units = 0;
  for (let state = State.Root; state < length; ) {
    const header = states.header(state);
    const labels = states.labels(state, header);
    const degree = states.degree(state, header);
    const copies = paths.take(state);
    const targets = states.targets(header, states.ranks(header, labels, degree), degree);
    for (let arc = 0; arc < degree; arc++) {
      const target = states.target(header, targets, degree, arc);
      paths.set(target, paths.get(target) + copies);
    }
    prefixes += copies * degree;
    if (states.isInsideLabel(header) && state !== State.Root) {
      units += copies * unitCount(states.onlyLabel(state, header));
    } else if (degree > 0) {
      cells += copies * branchSize(degree, stride);
    }
    state = states.end(header, targets, degree);
  }
  if (prefixes > mostPrefixes) throw damaged(`they are too few to spell ${prefixes} prefixes`);
  const mostCuts = Math.floor(units / Header.LongestTail);
  return new Store(stride, cells + mostCuts * branchSize(1, stride), units);
}
