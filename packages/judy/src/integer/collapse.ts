import { roomFor } from '../core/block-size.js';
import { countAt, Form, formAt, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { IntegerCursor } from './cursor.js';
import { releaseSubtree } from './release.js';
import { writeKey } from './sorted-leaf.js';

/**
 * Replaces the small subtree at `edge` with one sorted leaf. The tree is right without this, so it
 * is left out when memory is short.
 */
export function collapse(heap: Heap, edge: number, width: number, cellBytes: number): void {
  const count = countAt(heap.view, edge);
  const size = roomFor(count * (width + cellBytes));
  if (formAt(heap.view, edge) <= Form.SortedLeaf || !heap.tryReserve(size)) return;
  const { view } = heap;
  const leaf = heap.allocate(size);
  const cursor = new IntegerCursor(heap, cellBytes, edge, width);
  for (let rank = 0, entry = leaf; rank < count; rank++, entry += width + cellBytes) {
    cursor.moveTo(rank);
    writeKey(view, entry, width, cursor.high, cursor.low);
    heap.copy(entry + width, cursor.cell, cellBytes);
  }
  releaseSubtree(heap, edge, width, cellBytes);
  setLink(view, edge, leaf + Form.SortedLeaf);
}
