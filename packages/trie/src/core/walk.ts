import { type Guide, Next } from '../guides/guide.js';
import { codePointAt, compareByCodePoint, sharedLength, unitCount } from '../unicode.js';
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
import type { Tree } from './tree.js';

/** The one traversal: depth first and so in key order, wherever a guide lets it go. */
export class Walk {
  readonly tree: Tree;
  /** The result that `advance` last found, and its depth in nodes. */
  key: string = '';
  node: number = Place.Nowhere;
  level: number = 0;

  readonly #guide: Guide;
  #version: number = 0;
  #finished: boolean = false;
  /** By level, the next child to try and the end of the children. */
  readonly #next: number[] = [];
  readonly #ends: number[] = [];
  /** By level, the key so far. Only results need one, so it is known up to `#spelledLevel`. */
  readonly #keys: string[] = [''];
  #spelledLevel: number = 0;

  constructor(tree: Tree, guide: Guide) {
    this.tree = tree;
    this.#guide = guide;
  }

  /** Moves to the next result, if there is one. The tree may have changed since the last. */
  advance(): boolean {
    if (this.#finished) return false;
    const { store, version } = this.tree;
    const changed = version !== this.#version;
    this.#version = version;
    if (this.node === Place.Nowhere) {
      this.node = Place.Root;
      this.#open(store, Place.Root, 0);
      if (isStored(store.cells, Place.Root) && this.#guide.accepts(0)) return true;
    } else if (changed) {
      this.#resume(store);
    }
    this.#finished = !this.#search(store);
    return !this.#finished;
  }

  #search(store: Store): boolean {
    const { cells, stride } = store;
    const next = this.#next;
    const ends = this.#ends;
    let level = this.level;
    while (level >= 0) {
      const node = next[level];
      if (node >= ends[level]) {
        level--;
        continue;
      }
      next[level] = node + stride;
      if (!this.#readLabel(store, node, level)) continue;
      if (this.#spelledLevel > level) this.#spelledLevel = level;
      this.#open(store, node, ++level);
      if (isStored(cells, node) && this.#guide.accepts(level)) {
        this.node = node;
        this.level = level;
        this.key = this.#spell(store, level);
        return true;
      }
    }
    return false;
  }

  /** Takes the guide from this level to the next through the node's label, if it will go. */
  #readLabel(store: Store, node: number, level: number): boolean {
    const { cells, text } = store;
    const guide = this.#guide;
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

  /** Lines up those children of the node that are worth trying. */
  #open(store: Store, node: number, level: number): void {
    const { cells, stride } = store;
    let first = cells[node + Node.Branch] + Branch.Nodes;
    let count = degreeOf(cells, node);
    const only = count > 1 ? this.#guide.only(level) : Next.Any;
    if (only !== Next.Any) {
      first = findChild(store, node, only);
      count = first === Place.Nowhere ? 0 : 1;
    }
    this.#next[level] = first;
    this.#ends[level] = first + count * stride;
  }

  #spell(store: Store, level: number): string {
    const keys = this.#keys;
    for (let above = this.#spelledLevel; above < level; above++) {
      keys[above + 1] = keys[above] + labelOf(store, this.#next[above] - store.stride);
    }
    this.#spelledLevel = level;
    return keys[level];
  }

  /** Rebuilds the stack so that the search goes on just after `key`, which may be gone. */
  #resume(store: Store): void {
    const { cells, stride } = store;
    let node: number = Place.Root;
    let rest = this.key;
    this.#spelledLevel = 0;
    for (this.level = 0; ; this.level++) {
      const { level } = this;
      this.#open(store, node, level);
      const branch = cells[node + Node.Branch];
      if (rest === '' || branch === Link.None) return;
      node = Math.max(this.#next[level], placeIn(store, branch, codePointAt(rest, 0)));
      this.#next[level] = node;
      if (node >= this.#ends[level]) return;

      const label = labelOf(store, node);
      if (compareByCodePoint(label, rest) > 0) return;
      this.#next[level] = node + stride;
      if (sharedLength(label, rest) < label.length) return;
      // The guide has been this way before, so it cannot refuse.
      this.#readLabel(store, node, level);
      rest = rest.slice(label.length);
    }
  }
}
