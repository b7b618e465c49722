import { newBranchOver, placeChild } from '../core/branch-edit.js';
import { setEdge } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { digitAt, partingWidth, Width } from './key.js';
import { Limit, tooManyKeys } from './limit.js';
import { newSkip } from './skip.js';

/** What a key that has no neighbour parts from it at: above every branch. */
export const NO_PARTING = Width.Root + 1;

/** A subtree that is built but has no parent yet. */
interface Subtree {
  /** Any key that belongs in it. */
  high: number;
  low: number;
  width: number;
  link: number;
  count: number;
  /** The width of the branch at which it parts from the subtree before it. */
  parting: number;
}

/** Takes subtrees in ascending order, and puts a branch over them once all its children are there. */
export class SubtreeStack {
  readonly #heap: Heap;
  readonly #subtrees: Subtree[] = [];

  constructor(heap: Heap) {
    this.#heap = heap;
  }

  /** The width at which a later key parts from the last subtree. */
  partingFrom(high: number, low: number): number {
    if (this.#subtrees.length === 0) return NO_PARTING;
    const last = this.#subtrees[this.#subtrees.length - 1];
    return partingWidth(last.high ^ high, last.low ^ low);
  }

  push(high: number, low: number, width: number, link: number, count: number): void {
    const parting = this.partingFrom(high, low);
    this.#closeBranchesBelow(parting);
    this.#subtrees.push({ high, low, width, link, count, parting });
  }

  /** Makes all the subtrees one, at the root of the heap, and gives its number of keys. */
  finish(): number {
    this.#closeBranchesBelow(NO_PARTING);
    const root = this.#subtrees.pop();
    if (root === undefined) return 0;
    const link = this.#linkFrom(Width.Root, root);
    setEdge(this.#heap.view, Address.Root, link, root.count);
    return root.count;
  }

  #closeBranchesBelow(limit: number): void {
    const subtrees = this.#subtrees;
    while (subtrees.length > 1 && subtrees[subtrees.length - 1].parting < limit) {
      let first = subtrees.length - 1;
      const width = subtrees[first].parting;
      let count = subtrees[first].count;
      while (subtrees[first].parting === width) count += subtrees[--first].count;
      if (count > Limit.MostKeys) throw tooManyKeys();
      const children = subtrees.splice(first);
      const link = newBranchOver(this.#heap, children.length, count);
      for (const child of children) {
        const digit = digitAt(child.high, child.low, width);
        placeChild(this.#heap, link, digit, this.#linkFrom(width - 1, child), child.count);
      }
      const { high, low, parting } = children[0];
      subtrees.push({ high, low, width, link, count, parting });
    }
  }

  /** The link to a subtree from an edge of this width, by way of a skip if it is narrower. */
  #linkFrom(width: number, { high, low, link, count, width: own }: Subtree): number {
    return own < width ? newSkip(this.#heap, own, high, low, link, count) : link;
  }
}
