import { nthDigit } from '../core/bitmap.js';
import { roomFor } from '../core/block-size.js';
import { digitOfEdge } from '../core/branch.js';
import { childEdges, releaseBranch } from '../core/branch-edit.js';
import { countAt, Form, formAt, formOf, linkAt, nodeOf, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { bitmapLeafBytes } from './bitmap-leaf.js';
import { setDigit } from './key.js';
import { Skip, skipHigh, skipLow, skipWidth } from './skip.js';
import { readKey, writeKey } from './sorted-leaf.js';

/**
 * Replaces the small subtree at `edge` with one sorted leaf. The tree is right without this, so it
 * is left out when memory is short.
 */
export function collapse(heap: Heap, edge: number, width: number, cellBytes: number): void {
  const size = roomFor(countAt(heap.view, edge) * (width + cellBytes));
  if (formAt(heap.view, edge) <= Form.SortedLeaf || !heap.tryReserve(size)) return;
  const { view } = heap;
  const leaf = heap.allocate(size);
  const key = { high: 0, low: 0 };
  let target = leaf;

  function append(cell: number): void {
    writeKey(view, target, width, key.high, key.low);
    heap.copy(target + width, cell, cellBytes);
    target += width + cellBytes;
  }

  // Each call decodes at least one of the eight bytes, so this goes no deeper than that.
  function drain(from: number, rest: number): void {
    const link = linkAt(view, from);
    const node = nodeOf(link);
    const count = countAt(view, from);
    if (formOf(link) === Form.SortedLeaf) {
      for (let index = 0; index < count; index++) {
        const entry = node + index * (rest + cellBytes);
        readKey(view, entry, rest, key);
        append(entry + rest);
      }
      heap.release(node, roomFor(count * (rest + cellBytes)));
    } else if (formOf(link) === Form.BitmapLeaf) {
      for (let index = 0; index < count; index++) {
        setDigit(key, 1, nthDigit(view, node, index));
        append(node + bitmapLeafBytes(index, cellBytes));
      }
      heap.release(node, roomFor(bitmapLeafBytes(count, cellBytes)));
    } else if (formOf(link) === Form.Skip) {
      key.high = skipHigh(view, node);
      key.low = skipLow(view, node);
      drain(node, skipWidth(view, node));
      heap.release(node, Skip.Bytes);
    } else {
      for (const child of childEdges(view, link)) {
        setDigit(key, rest, digitOfEdge(view, link, child));
        drain(child, rest - 1);
      }
      releaseBranch(heap, link);
    }
  }

  drain(edge, width);
  setLink(view, edge, leaf + Form.SortedLeaf);
}
