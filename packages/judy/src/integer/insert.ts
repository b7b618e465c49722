import { Bitmap, digitsBelow, hasDigit } from '../core/bitmap.js';
import { childEdge } from '../core/branch.js';
import {
  addChild,
  branchSize,
  newBranch,
  placeChild,
  sizeToAddChild,
} from '../core/branch-edit.js';
import { countAt, Form, formOf, isBranch, linkAt, nodeAt, setLink } from '../core/edge.js';
import { Address, type Heap, roomFor } from '../core/heap.js';
import { changeCounts, trail } from '../core/trail.js';
import { addDigit } from './bitmap-leaf.js';
import { findInteger } from './find.js';
import { digitAt, Width } from './key.js';
import { isDueForReview, reviewLeaf } from './reshape.js';
import { leavesSkipAt, newSkip, Skip, skipHigh, skipLow, skipWidth } from './skip.js';
import { addEntry, searchLeaf } from './sorted-leaf.js';

/**
 * The cell of a key. If the key is absent it is added with a zeroed cell, and the root's count
 * grows. Whatever can fail comes before the first change.
 */
export function insertInteger(heap: Heap, cellBytes: number, high: number, low: number): number {
  let edge: number = Address.Root;
  let width: number = Width.Root;
  let depth = 0;
  let cell: number;
  for (; ; depth++) {
    const { view } = heap;
    const link = linkAt(view, edge);
    const form = formOf(link);
    const node = link - form;
    trail[depth] = edge;
    if (isBranch(form)) {
      const digit = digitAt(high, low, width--);
      const child = childEdge(view, link, digit);
      edge =
        linkAt(view, child) === Form.Empty ? sprout(heap, edge, digit, width + cellBytes) : child;
    } else if (form === Form.Skip) {
      const parting = leavesSkipAt(view, node, high, low);
      if (parting > skipWidth(view, node)) {
        splitSkip(heap, edge, width, parting, cellBytes);
        depth--;
      } else {
        width = skipWidth(view, node);
        edge = node;
      }
    } else if (form === Form.FullLeaf) {
      return node + Bitmap.Bytes + (low & 0xff) * cellBytes;
    } else if (form === Form.BitmapLeaf) {
      if (hasDigit(view, node, low & 0xff)) {
        return node + Bitmap.Bytes + digitsBelow(view, node, low & 0xff) * cellBytes;
      }
      cell = addDigit(heap, edge, low & 0xff, cellBytes);
      break;
    } else {
      const count = countAt(view, edge);
      const index = searchLeaf(view, node, count, width, cellBytes, high, low);
      if (index >= 0) return node + index * (width + cellBytes) + width;
      cell = addEntry(heap, edge, ~index, width, cellBytes, high, low);
      if (!isDueForReview(count + 1)) break;
      finish(heap, depth, cell, cellBytes);
      reviewLeaf(heap, edge, width, cellBytes, { high, low });
      return findInteger(heap.view, cellBytes, high, low);
    }
  }
  finish(heap, depth, cell, cellBytes);
  return cell;
}

function finish(heap: Heap, depth: number, cell: number, cellBytes: number): void {
  heap.zero(cell, cellBytes);
  changeCounts(heap.view, depth, 1);
}

/** Adds an empty child to a branch, once there is sure to be room for a leaf under it. */
function sprout(heap: Heap, edge: number, digit: number, entryBytes: number): number {
  heap.reserve(sizeToAddChild(heap.view, linkAt(heap.view, edge)) + roomFor(entryBytes));
  return addChild(heap, edge, digit);
}

/** Puts a branch of one child into the skip at `edge`, at the width where a new key parts from it. */
function splitSkip(
  heap: Heap,
  edge: number,
  width: number,
  parting: number,
  cellBytes: number,
): void {
  heap.reserve(Skip.Bytes + branchSize(1) + branchSize(2) + roomFor(parting + cellBytes));
  const { view } = heap;
  const skip = nodeAt(view, edge);
  const count = countAt(view, edge);
  const high = skipHigh(view, skip);
  const low = skipLow(view, skip);
  let below = linkAt(view, edge);
  if (skipWidth(view, skip) === parting - 1) {
    below = linkAt(view, skip);
    heap.release(skip, Skip.Bytes);
  }
  const branch = newBranch(heap, 1);
  placeChild(heap, branch, digitAt(high, low, parting), below, count);
  setLink(view, edge, parting < width ? newSkip(heap, parting, high, low, branch, count) : branch);
}
