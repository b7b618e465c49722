import { type Guide, Next } from '../guides/guide.js';
import { codePointAt, compareByCodePoint, sharedLength, unitCount } from '../unicode.js';
import { Entered, Walk } from '../walk.js';
import { findChild, placeIn } from './descend.js';
import { labelOf, tailCodePoint } from './labels.js';
import {
  Branch,
  degreeOf,
  firstCodePoint,
  isStored,
  Link,
  Node,
  Place,
  tailLength,
} from './layout.js';
import type { Store } from './store.js';

interface ChangingTree {
  readonly store: Store;
  readonly version: number;
}

/** A walk over a radix tree, which may change between results. Children and slots are nodes. */
export class TreeWalk extends Walk {
  readonly #tree: ChangingTree;
  #version: number = 0;

  constructor(tree: ChangingTree, guide: Guide) {
    super(guide);
    this.#tree = tree;
  }

  protected enterRoot(): number {
    this.#version = this.#tree.version;
    return this.#open(this.#tree.store, Place.Root, 0);
  }

  protected enterNext(level: number): number {
    const { store } = this.#tree;
    const { stride } = store;
    for (let node = this.next[level], end = this.ends[level]; node < end; node += stride) {
      if (!this.#readLabel(store, node, level)) continue;
      this.next[level] = node + stride;
      return this.#open(store, node, level + 1);
    }
    return Entered.NoChild;
  }

  protected labelFrom(level: number): string {
    const { store } = this.#tree;
    return labelOf(store, this.next[level] - store.stride);
  }

  protected override catchUp(): void {
    const { store, version } = this.#tree;
    if (version === this.#version) return;
    this.#version = version;
    this.#resume(store);
  }

  /** Takes the guide from this level to the next through the node's label, if it will go. */
  #readLabel(store: Store, node: number, level: number): boolean {
    const { cells, text } = store;
    const { guide } = this;
    if (!guide.advance(level, level + 1, firstCodePoint(cells, node))) return false;
    const tail = cells[node + Node.Tail];
    const end = tail + tailLength(cells, node);
    for (let offset = tail; offset < end; ) {
      const codePoint = tailCodePoint(text, offset, end);
      if (!guide.advance(level + 1, level + 1, codePoint)) return false;
      offset += unitCount(codePoint);
    }
    return true;
  }

  /** Lines up those children of the node that are worth trying, and gives its slot. */
  #open(store: Store, node: number, level: number): number {
    const { cells, stride } = store;
    let first = cells[node + Node.Branch] + Branch.Nodes;
    let count = degreeOf(cells, node);
    const only = count > 1 ? this.guide.only(level) : Next.Any;
    if (only !== Next.Any) {
      first = findChild(store, node, only);
      count = first === Place.Nowhere ? 0 : 1;
    }
    this.next[level] = first;
    this.ends[level] = first + count * stride;
    return isStored(cells, node) ? node : Entered.NoKey;
  }

  /** Rebuilds the stack so that the search goes on just after `key`, which may be gone. */
  #resume(store: Store): void {
    const { cells, stride } = store;
    let node: number = Place.Root;
    let rest = this.key;
    this.spelledLevel = 0;
    for (this.level = 0; ; this.level++) {
      const { level } = this;
      this.#open(store, node, level);
      const branch = cells[node + Node.Branch];
      if (rest === '' || branch === Link.None) return;
      node = Math.max(this.next[level], placeIn(store, branch, codePointAt(rest, 0)));
      this.next[level] = node;
      if (node >= this.ends[level]) return;

      const label = labelOf(store, node);
      if (compareByCodePoint(label, rest) > 0) return;
      this.next[level] = node + stride;
      if (sharedLength(label, rest) < label.length) return;
      // The guide has been this way before, so it cannot refuse.
      this.#readLabel(store, node, level);
      rest = rest.slice(label.length);
    }
  }
}
