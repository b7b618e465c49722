import { blockSize } from '../core/block-size.js';
import { countAt, Form, linkAt, setEdge } from '../core/edge.js';
import type { Heap } from '../core/heap.js';

/*
 * A skip holds a run of bytes that all the keys of a subtree share, or the long tail of one key.
 * The run lies at the end of the block, so its front can be cut off without moving the rest.
 *
 *   | edge to the subtree: 8 | length: 4 | padding: up to 7 | the run: length |
 */
const enum Skip {
  Length = 8,
  Header = Length + 4,
}

export function skipSize(length: number): number {
  return blockSize(Skip.Header + length);
}

export function skipLength(view: DataView, skip: number): number {
  return view.getUint32(skip + Skip.Length, true);
}

/** Where the run of a skip of this length starts. */
export function runOf(skip: number, length: number): number {
  return skip + skipSize(length) - length;
}

/** A new skip above a subtree. The caller writes its run. */
export function newSkip(heap: Heap, length: number, link: number, count: number): number {
  const skip = heap.allocate(skipSize(length));
  writeHeader(heap.view, skip, length, link, count);
  return skip;
}

export function releaseSkip(heap: Heap, skip: number): void {
  heap.release(skip, skipSize(skipLength(heap.view, skip)));
}

/** Cuts bytes off the front of a skip, and gives the link to what is left. It cannot fail. */
export function shortenSkip(heap: Heap, skip: number, cut: number): number {
  const { view } = heap;
  const length = skipLength(view, skip);
  const link = linkAt(view, skip);
  if (cut === length) {
    releaseSkip(heap, skip);
    return link;
  }
  const freed = skipSize(length) - skipSize(length - cut);
  writeHeader(view, skip + freed, length - cut, link, countAt(view, skip));
  if (freed > 0) heap.release(skip, freed);
  return skip + freed + Form.Skip;
}

function writeHeader(
  view: DataView,
  skip: number,
  length: number,
  link: number,
  count: number,
): void {
  setEdge(view, skip, link, count);
  view.setUint32(skip + Skip.Length, length, true);
}

/** The link to a subtree by way of a new skip over a copy of some bytes, if there are any. */
export function skipAbove(
  heap: Heap,
  run: number,
  length: number,
  link: number,
  count: number,
): number {
  if (length === 0) return link;
  const skip = newSkip(heap, length, link, count);
  heap.copy(runOf(skip, length), run, length);
  return skip + Form.Skip;
}
