import { Bitmap, digitCount, digitsBelow, hasDigit, nthDigit } from './bitmap.js';
import { countAt, Edge, Form, formOf, nodeOf } from './edge.js';
import { Address } from './heap.js';

/*
 * A branch decodes one byte of the key, its digit. This file reads branches, and
 * branch-edit.ts changes them. In every form the edges come last, in the order of their digits.
 *
 *   linear:        | children: 1 | digits: 7 x 1 | an edge for each child |
 *   bitmap:        | bitmap of digits: 40 | an edge for each child |
 *   uncompressed:  | children: 8 | keys under each group of 16 digits: 16 x 4 | 256 edges |
 */
export const enum Linear {
  Children = 0,
  Digits = 1,
  Edges = 8,
}

export const enum Uncompressed {
  Children = 0,
  Subtotals = 8,
  Edges = 72,
  Bytes = Edges + 256 * 8,
  GroupDigits = 16,
}

/** The edge for a digit. If the branch has no such child, the edge is an empty one. */
export function childEdge(view: DataView, link: number, digit: number): number {
  if (formOf(link) !== Form.UncompressedBranch) return packedChildEdge(view, link, digit);
  return link + (Uncompressed.Edges - Form.UncompressedBranch) + digit * Edge.Bytes;
}

function packedChildEdge(view: DataView, link: number, digit: number): number {
  const node = nodeOf(link);
  if (formOf(link) === Form.BitmapBranch) {
    if (!hasDigit(view, node, digit)) return Address.None;
    return node + Bitmap.Bytes + digitsBelow(view, node, digit) * Edge.Bytes;
  }
  for (let index = view.getUint8(node + Linear.Children) - 1; index >= 0; index--) {
    if (view.getUint8(node + Linear.Digits + index) === digit) {
      return node + Linear.Edges + index * Edge.Bytes;
    }
  }
  return Address.None;
}

/** The bytes before the first edge. */
export function headerBytes(form: Form): number {
  if (form === Form.LinearBranch) return Linear.Edges;
  return form === Form.BitmapBranch ? Bitmap.Bytes : Uncompressed.Edges;
}

export function firstEdge(link: number): number {
  return nodeOf(link) + headerBytes(formOf(link));
}

/** The address after the last edge. */
export function endOfEdges(view: DataView, link: number): number {
  const edges = formOf(link) === Form.UncompressedBranch ? 256 : childCount(view, link);
  return firstEdge(link) + edges * Edge.Bytes;
}

export function childCount(view: DataView, link: number): number {
  const node = nodeOf(link);
  if (formOf(link) === Form.LinearBranch) return view.getUint8(node + Linear.Children);
  if (formOf(link) === Form.BitmapBranch) return digitCount(view, node);
  return view.getUint16(node + Uncompressed.Children, true);
}

/** The digit that leads to one of the branch's edges. */
export function digitOfEdge(view: DataView, link: number, edge: number): number {
  const index = (edge - firstEdge(link)) >>> 3;
  if (formOf(link) === Form.UncompressedBranch) return index;
  if (formOf(link) === Form.BitmapBranch) return nthDigit(view, nodeOf(link), index);
  return view.getUint8(nodeOf(link) + Linear.Digits + index);
}

/** How many edges come before the place for this digit. */
export function edgesBelow(view: DataView, link: number, digit: number): number {
  const node = nodeOf(link);
  if (formOf(link) === Form.UncompressedBranch) return digit;
  if (formOf(link) === Form.BitmapBranch) return digitsBelow(view, node, digit);
  let index = view.getUint8(node + Linear.Children);
  while (index > 0 && view.getUint8(node + Linear.Digits + index - 1) >= digit) index--;
  return index;
}

/** Where an uncompressed branch counts the keys of the group that has this digit. */
export function subtotalOf(link: number, digit: number): number {
  return nodeOf(link) + Uncompressed.Subtotals + (digit >>> 4) * 4;
}

/** How many keys lie under lower digits. */
export function keysBelow(view: DataView, link: number, digit: number): number {
  let keys = 0;
  let edge = firstEdge(link);
  const end = edge + edgesBelow(view, link, digit) * Edge.Bytes;
  if (formOf(link) === Form.UncompressedBranch) {
    const group = subtotalOf(link, digit);
    for (let at = subtotalOf(link, 0); at < group; at += 4) keys += view.getUint32(at, true);
    edge += (digit & -Uncompressed.GroupDigits) * Edge.Bytes;
  }
  for (; edge < end; edge += Edge.Bytes) keys += countAt(view, edge);
  return keys;
}

/** A descent by rank: the subtree that it has reached, and the rank of its key in that subtree. */
export interface Position {
  edge: number;
  index: number;
}

/** Moves a position from a branch to the child that holds its key, and gives the child's digit. */
export function enterChild(view: DataView, link: number, position: Position): number {
  let { index } = position;
  let edge = firstEdge(link);
  if (formOf(link) === Form.UncompressedBranch) {
    for (let at = subtotalOf(link, 0); index >= view.getUint32(at, true); at += 4) {
      index -= view.getUint32(at, true);
      edge += Uncompressed.GroupDigits * Edge.Bytes;
    }
  }
  for (; index >= countAt(view, edge); edge += Edge.Bytes) index -= countAt(view, edge);
  position.edge = edge;
  position.index = index;
  return digitOfEdge(view, link, edge);
}
