import { Form, setEdge } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { partingWidth, Width } from './key.js';

/*
 * A skip stands for the levels at which all the keys of a subtree have the same digit. It holds
 * one such key, whose last byte, which is never skipped, gives way to the subtree's width.
 *
 *   | edge to the subtree: 8 | width: 1, rest of the low half: 3 | high half: 4 |
 */
export const enum Skip {
  Low = 8,
  Width = Low,
  High = Low + 4,
  Bytes = High + 4,
}

export function skipWidth(view: DataView, skip: number): number {
  return view.getUint8(skip + Skip.Width);
}

export function skipHigh(view: DataView, skip: number): number {
  return view.getInt32(skip + Skip.High, true);
}

export function skipLow(view: DataView, skip: number): number {
  return view.getInt32(skip + Skip.Low, true);
}

/** Whether a key has the bytes that are skipped on the way to a subtree of this width. */
export function passesSkip(
  view: DataView,
  skip: number,
  width: number,
  high: number,
  low: number,
): boolean {
  const highChange = high ^ view.getInt32(skip + Skip.High, true);
  if (width >= Width.Half) return highChange >>> (width << 3) === 0;
  return (highChange | ((low ^ view.getInt32(skip + Skip.Low, true)) >>> (width << 3))) === 0;
}

/** The width at which a key parts from a skip that it does not pass. */
export function leavesSkipAt(view: DataView, skip: number, high: number, low: number): number {
  return partingWidth(high ^ skipHigh(view, skip), low ^ skipLow(view, skip));
}

/** The link to a new skip down to a subtree of `width`, where the key belongs. */
export function newSkip(
  heap: Heap,
  width: number,
  high: number,
  low: number,
  link: number,
  count: number,
): number {
  const skip = heap.allocate(Skip.Bytes);
  const { view } = heap;
  setEdge(view, skip, link, count);
  view.setInt32(skip + Skip.High, high, true);
  view.setInt32(skip + Skip.Low, low, true);
  view.setUint8(skip + Skip.Width, width);
  return skip + Form.Skip;
}
