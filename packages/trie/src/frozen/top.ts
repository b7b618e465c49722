// Best-first search in the tree of maxima: only a block that holds a result is opened.

import type { Range } from './descend.js';
import { FAN_OUT, type Maxima, outranks } from './maxima.js';

/** One number of a tier, and the index of the first value that it stands for. */
interface Block {
  highest: number;
  tier: number;
  index: number;
  firstValue: number;
}

/** The indexes of the `limit` highest values in the ranges: highest first, and then in order. */
export function topIndexes(maxima: Maxima, ranges: Range[], limit: number): number[] {
  const heap: Block[] = [];
  const offer = (tier: number, start: number, end: number): void => {
    const span = FAN_OUT ** tier;
    for (let index = start; index < end; index++) {
      push(heap, { highest: maxima.at(tier, index), tier, index, firstValue: index * span });
    }
  };

  // Each tier offers the ragged ends of a range, and leaves the whole blocks between to the next.
  for (let { start, end } of ranges) {
    let tier = 0;
    for (; end - start >= 2 * FAN_OUT; tier++) {
      const first = Math.ceil(start / FAN_OUT);
      const last = Math.floor(end / FAN_OUT);
      offer(tier, start, first * FAN_OUT);
      offer(tier, last * FAN_OUT, end);
      start = first;
      end = last;
    }
    offer(tier, start, end);
  }

  const found: number[] = [];
  while (found.length < limit && heap.length > 0) {
    const { tier, index } = pop(heap);
    if (tier === 0) found.push(index);
    else offer(tier - 1, index * FAN_OUT, (index + 1) * FAN_OUT);
  }
  return found;
}

function precedes(a: Block, b: Block): boolean {
  if (outranks(a.highest, b.highest)) return true;
  return !outranks(b.highest, a.highest) && a.firstValue < b.firstValue;
}

function push(heap: Block[], block: Block): void {
  let place = heap.length;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    if (!precedes(block, heap[parent])) break;
    heap[place] = heap[parent];
    place = parent;
  }
  heap[place] = block;
}

function pop(heap: Block[]): Block {
  const [best] = heap;
  const last = heap.pop() as Block;
  if (heap.length === 0) return best;
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], last)) break;
    heap[place] = heap[child];
    place = child;
  }
  heap[place] = last;
  return best;
}
