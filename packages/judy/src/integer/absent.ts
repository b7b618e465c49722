import { absentDigit } from '../core/bitmap.js';
import { childEdge, subtotalOf, Uncompressed } from '../core/branch.js';
import { countAt, Form, formOf, linkAt, nodeAt, nodeOf } from '../core/edge.js';
import { Address } from '../core/heap.js';
import { CAPACITIES, digitAt, type Key, setDigit, Width } from './key.js';
import { passesSkip, skipWidth } from './skip.js';
import { readKey, searchLeaf } from './sorted-leaf.js';

/**
 * Moves `key` to the nearest absent key from there on, upwards if `step` is 1 and downwards if it
 * is -1. Gives false if there is none. Counts tell which subtrees are full, and it enters none.
 */
export function moveToAbsent(view: DataView, cellBytes: number, key: Key, step: number): boolean {
  for (;;) {
    const width = searchSubtrees(view, cellBytes, key, step);
    if (width === 0) return true;
    if (!leaveSubtree(key, width, step)) return false;
  }
}

/** One descent. Gives 0 if `key` is now absent, or else the width of a subtree that it must leave. */
function searchSubtrees(view: DataView, cellBytes: number, key: Key, step: number): number {
  let edge: number = Address.Root;
  let width: number = Width.Root;
  for (;;) {
    const link = linkAt(view, edge);
    const node = nodeOf(link);
    const from = digitAt(key.high, key.low, width);
    switch (formOf(link)) {
      case Form.Empty:
        return 0;
      case Form.FullLeaf:
        return 1;
      case Form.BitmapLeaf:
        return enterDigit(key, 1, absentDigit(view, node, from, step), step) ? 0 : 1;
      case Form.SortedLeaf:
        return passRun(view, edge, width, cellBytes, key, step) ? 0 : 1;
      case Form.Skip:
        width = skipWidth(view, node);
        if (!passesSkip(view, node, width, key.high, key.low)) return 0;
        edge = node;
        break;
      default: {
        const digit = digitWithRoom(view, link, from, CAPACITIES[width - 1], step);
        if (digit !== from && !enterDigit(key, width, digit, step)) return width;
        edge = childEdge(view, link, digit);
        width--;
      }
    }
  }
}

/** The nearest digit of a branch whose child is not full; else 256 or -1. */
function digitWithRoom(
  view: DataView,
  link: number,
  from: number,
  capacity: number,
  step: number,
): number {
  const hasGroups = formOf(link) === Form.UncompressedBranch;
  const fullGroup = capacity * Uncompressed.GroupDigits;
  let digit = from;
  while (isDigit(digit) && countAt(view, childEdge(view, link, digit)) === capacity) {
    if (hasGroups && view.getUint32(subtotalOf(link, digit), true) === fullGroup) {
      digit = step > 0 ? digit | (Uncompressed.GroupDigits - 1) : digit & -Uncompressed.GroupDigits;
    }
    digit += step;
  }
  return digit;
}

/** Moves the last byte of `key` past the keys of a sorted leaf. False if the byte runs out. */
function passRun(
  view: DataView,
  edge: number,
  width: number,
  cellBytes: number,
  key: Key,
  step: number,
): boolean {
  const leaf = nodeAt(view, edge);
  const count = countAt(view, edge);
  let index = searchLeaf(view, leaf, count, width, cellBytes, key.high, key.low);
  const neighbour = { high: key.high, low: key.low };
  for (; index >= 0 && index < count; index += step) {
    readKey(view, leaf + index * (width + cellBytes), width, neighbour);
    if (neighbour.low !== key.low || neighbour.high !== key.high) break;
    if (!enterDigit(key, 1, (key.low & 0xff) + step, step)) return false;
  }
  return true;
}

function isDigit(digit: number): boolean {
  return digit >= 0 && digit <= 0xff;
}

/** Moves `key` to the near end of the subtree under a digit. False if there is no such digit. */
function enterDigit(key: Key, width: number, digit: number, step: number): boolean {
  if (!isDigit(digit)) return false;
  setDigit(key, width, digit);
  for (let below = 1; below < width; below++) setDigit(key, below, step > 0 ? 0 : 0xff);
  return true;
}

/** Moves `key` just past its subtree of this width. False at the end of all keys. */
export function leaveSubtree(key: Key, width: number, step: number): boolean {
  for (let above = width + 1; above <= Width.Root; above++) {
    if (enterDigit(key, above, digitAt(key.high, key.low, above) + step, step)) return true;
  }
  return false;
}
