import { roomFor } from '../core/block-size.js';
import { childEdges, releaseBranch } from '../core/branch-edit.js';
import { countAt, Form, formOf, isBranch, linkAt, nodeOf } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { bitmapLeafBytes } from './bitmap-leaf.js';
import { Skip, skipWidth } from './skip.js';

/** Releases every node under an edge. Each call decodes a byte, so this goes at most eight deep. */
export function releaseSubtree(heap: Heap, edge: number, width: number, cellBytes: number): void {
  const { view } = heap;
  const link = linkAt(view, edge);
  const node = nodeOf(link);
  const count = countAt(view, edge);
  if (isBranch(formOf(link))) {
    for (const child of childEdges(view, link)) releaseSubtree(heap, child, width - 1, cellBytes);
    releaseBranch(heap, link);
  } else if (formOf(link) === Form.Skip) {
    releaseSubtree(heap, node, skipWidth(view, node), cellBytes);
    heap.release(node, Skip.Bytes);
  } else if (formOf(link) === Form.SortedLeaf) {
    heap.release(node, roomFor(count * (width + cellBytes)));
  } else if (node !== Address.None) {
    heap.release(node, roomFor(bitmapLeafBytes(count, cellBytes)));
  }
}
