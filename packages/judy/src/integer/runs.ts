import { Bitmap, wordAt } from '../core/bitmap.js';
import { lowestBit } from '../core/bits.js';
import { digitOfEdge } from '../core/branch.js';
import { childEdges } from '../core/branch-edit.js';
import { countAt, Form, formOf, isBranch, linkAt, nodeOf } from '../core/edge.js';
import { Address } from '../core/heap.js';
import { Full } from './bitmap-leaf.js';
import { advanceKey, type Key, setDigit, Width } from './key.js';
import { skipHigh, skipLow, skipWidth } from './skip.js';
import { readKey } from './sorted-leaf.js';

export type VisitRun = (first: Key, length: number) => void;

/** Joins ascending pieces into the longest runs of consecutive keys. */
export class RunJoiner {
  readonly #visit: VisitRun;
  readonly #first: Key = { high: 0, low: 0 };
  readonly #next: Key = { high: 0, low: 0 };
  #length = 0;

  constructor(visit: VisitRun) {
    this.#visit = visit;
  }

  /** Adds `count` keys from this one on. */
  add(high: number, low: number, count: number): void {
    const next = this.#next;
    if (low !== next.low || high !== next.high) {
      this.endRun();
      this.#first.high = next.high = high;
      this.#first.low = next.low = low;
    }
    this.#length += count;
    advanceKey(next, count);
  }

  endRun(): void {
    if (this.#length > 0) this.#visit(this.#first, this.#length);
    this.#length = 0;
  }
}

/** Calls back with the first key and the length of each longest run of consecutive keys, in order. */
export function forEachRun(view: DataView, cellBytes: number, visit: VisitRun): void {
  const key = { high: 0, low: 0 };
  const runs = new RunJoiner(visit);
  const add = (count: number): void => runs.add(key.high, key.low, count);

  function addBitmap(leaf: number): void {
    for (let word = 0; word < Bitmap.Words; word++) {
      for (let bits = wordAt(view, leaf, word); bits !== 0; bits &= bits - 1) {
        setDigit(key, 1, word * 32 + lowestBit(bits));
        add(1);
      }
    }
  }

  // Each call decodes at least one of the eight bytes, so this goes no deeper than that.
  function addSubtree(edge: number, width: number): void {
    const link = linkAt(view, edge);
    const node = nodeOf(link);
    if (isBranch(formOf(link))) {
      for (const child of childEdges(view, link)) {
        setDigit(key, width, digitOfEdge(view, link, child));
        addSubtree(child, width - 1);
      }
    } else if (formOf(link) === Form.Skip) {
      key.high = skipHigh(view, node);
      key.low = skipLow(view, node);
      addSubtree(node, skipWidth(view, node));
    } else if (formOf(link) === Form.FullLeaf) {
      setDigit(key, 1, 0);
      add(Full.Keys);
    } else if (formOf(link) === Form.BitmapLeaf) {
      addBitmap(node);
    } else {
      for (let index = 0, count = countAt(view, edge); index < count; index++) {
        readKey(view, node + index * (width + cellBytes), width, key);
        add(1);
      }
    }
  }

  addSubtree(Address.Root, Width.Root);
  runs.endRun();
}
