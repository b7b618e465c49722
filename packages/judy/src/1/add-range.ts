import { Uncompressed } from '../core/branch.js';
import { newBranch, placeChild } from '../core/branch-edit.js';
import { countAt, Form, setLink } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { countBetween } from '../core/searches.js';
import { changeCounts, trail } from '../core/trail.js';
import { insertInteger } from '../integer/insert.js';
import { advanceKey, CAPACITIES, Half, type Key } from '../integer/key.js';
import { Limit, tooManyKeys } from '../integer/limit.js';
import { releaseSubtree } from '../integer/release.js';
import { splitLeaf } from '../integer/reshape.js';
import type { IntegerStore } from '../integer/store.js';
import { fillTrail, widths } from '../integer/trail.js';

/** A wider full subtree would have more keys than a set can. */
const WIDEST_FULL = 3;
const DIGITS = 256;

/** Adds every key from `from` to `to` to a set, by whole subtrees. Gives how many were absent. */
export function addRange<K>(store: IntegerStore<K>, from: K, to: K): number {
  const { heap } = store;
  const key = { high: store.high(from), low: store.low(from) };
  const highs = (store.high(to) >>> 0) - (key.high >>> 0);
  const length = highs * Half.Range + ((store.low(to) >>> 0) - (key.low >>> 0)) + 1;
  const absent = length - countBetween(store, from, to);
  if (absent <= 0) return 0;
  if (store.size + absent > Limit.MostKeys) throw tooManyKeys();
  heap.reserve(Math.floor(absent / CAPACITIES[2]) * Uncompressed.Bytes);
  try {
    for (let left = length; left > 0; ) {
      const width = widestSubtreeAt(key.low, left);
      if (width === 0) insertInteger(heap, 0, key.high, key.low);
      else fillSubtree(heap, key, width);
      advanceKey(key, CAPACITIES[width]);
      left -= CAPACITIES[width];
    }
  } finally {
    store.settle(countAt(heap.view, Address.Root));
  }
  return absent;
}

/** The width of the widest subtree that starts at a key and has room for at most `most` keys. */
function widestSubtreeAt(low: number, most: number): number {
  let width = WIDEST_FULL;
  while (CAPACITIES[width] > most || (low & (CAPACITIES[width] - 1)) !== 0) width--;
  return width;
}

/** Puts a full subtree in place of whatever the tree has for the one that starts at this key. */
function fillSubtree(heap: Heap, { high, low }: Key, width: number): void {
  // With both of its ends in the tree, no skip can pass over the subtree's edge.
  insertInteger(heap, 0, high, low);
  insertInteger(heap, 0, high, low | (CAPACITIES[width] - 1));
  heap.forgetAddresses();
  let last = fillTrail(heap.view, high, low);
  while (widths[last] > width) {
    splitLeaf(heap, { edge: trail[last], width: widths[last], high, low }, 0);
    last = fillTrail(heap.view, high, low);
  }
  const depth = widths.indexOf(width);
  const edge = trail[depth];
  const absent = CAPACITIES[width] - countAt(heap.view, edge);
  if (absent === 0) return;
  heap.reserve(fullSize(width));
  releaseSubtree(heap, edge, width, 0);
  setLink(heap.view, edge, newFullSubtree(heap, width));
  changeCounts(heap.view, depth, absent);
}

function fullSize(width: number): number {
  return width === 1 ? 0 : Uncompressed.Bytes + DIGITS * fullSize(width - 1);
}

function newFullSubtree(heap: Heap, width: number): number {
  if (width === 1) return Form.FullLeaf;
  const branch = newBranch(heap, DIGITS);
  for (let digit = 0; digit < DIGITS; digit++) {
    placeChild(heap, branch, digit, newFullSubtree(heap, width - 1), CAPACITIES[width - 1]);
  }
  return branch;
}
