// Reading, writing, cutting and joining labels. Callers reserve room first.

import {
  characterOf,
  codePointAt,
  isHighSurrogate,
  isLowSurrogate,
  joinSurrogates,
  splitsPair,
  unitCount,
} from '../unicode.js';
import { Branch, firstCodePoint, Header, keyCount, Link, Node, tailLength } from './layout.js';
import type { Store } from './store.js';

const enum Label {
  /** Up to this length, adding units one by one beats making a view of them. */
  ShortTail = 8,
}

/** The node's label as a string. */
export function labelOf(store: Store, node: number): string {
  const { cells, text } = store;
  const tail = cells[node + Node.Tail];
  const end = tail + tailLength(cells, node);
  let label = characterOf(firstCodePoint(cells, node));
  if (end - tail > Label.ShortTail) {
    return label + Reflect.apply(String.fromCharCode, undefined, text.subarray(tail, end));
  }
  for (let unit = tail; unit < end; unit++) label += String.fromCharCode(text[unit]);
  return label;
}

/** The code point at an offset in a tail that stops at `end`. */
export function tailCodePoint(text: Uint16Array, offset: number, end: number): number {
  const unit = text[offset];
  const paired = isHighSurrogate(unit) && offset + 1 < end && isLowSurrogate(text[offset + 1]);
  return paired ? joinSurrogates(unit, text[offset + 1]) : unit;
}

/** Makes the node a leaf labelled with as much of the key from `start` as fits. Gives the end. */
export function writeLeaf(store: Store, node: number, key: string, start: number): number {
  const { cells, text } = store;
  const codePoint = codePointAt(key, start);
  const tailStart = start + unitCount(codePoint);
  let end = Math.min(key.length, tailStart + Header.LongestTail);
  if (splitsPair(key, end)) end--;
  cells[node + Node.Header] = (codePoint << Header.CodePointShift) | (end - tailStart);
  cells[node + Node.Tail] = store.textEnd;
  cells[node + Node.Branch] = Link.None;
  for (let position = tailStart; position < end; position++) {
    text[store.textEnd++] = key.charCodeAt(position);
  }
  return end;
}

/** Keeps this many units of the node's tail, and moves all else that it has to an only child. */
export function splitLabel(store: Store, node: number, kept: number): void {
  const { cells, text, stride } = store;
  const cut = cells[node + Node.Tail] + kept;
  const end = cells[node + Node.Tail] + tailLength(cells, node);
  const codePoint = tailCodePoint(text, cut, end);
  const tail = cut + unitCount(codePoint);
  const branch = store.takeBranch(1, keyCount(cells, node));
  const child = branch + Branch.Nodes;
  const stored = cells[node + Node.Header] & Header.Stored;
  cells[child + Node.Header] = (codePoint << Header.CodePointShift) | stored | (end - tail);
  cells[child + Node.Tail] = tail;
  for (let cell = Node.Branch; cell < stride; cell++) cells[child + cell] = cells[node + cell];
  cells[node + Node.Header] = (firstCodePoint(cells, node) << Header.CodePointShift) | kept;
  cells[node + Node.Branch] = branch;
  store.wastedUnits += tail - cut;
}

/** The length that the node's tail would have with the label of its only child added. */
export function joinedLength(cells: Int32Array, node: number): number {
  const child = cells[node + Node.Branch] + Branch.Nodes;
  return (
    tailLength(cells, node) + unitCount(firstCodePoint(cells, child)) + tailLength(cells, child)
  );
}

/** The reverse of `splitLabel`: the node takes the place of its only child. */
export function joinLabels(store: Store, node: number): void {
  const { cells, stride } = store;
  const branch = cells[node + Node.Branch];
  const child = branch + Branch.Nodes;
  store.wastedUnits += tailLength(cells, node) + tailLength(cells, child);
  writeLeaf(store, node, labelOf(store, node) + labelOf(store, child), 0);
  cells[node + Node.Header] |= cells[child + Node.Header] & Header.Stored;
  for (let cell = Node.Branch; cell < stride; cell++) cells[node + cell] = cells[child + cell];
  store.releaseBranch(branch);
}
