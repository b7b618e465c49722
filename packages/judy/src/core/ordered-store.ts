import { Store, type Walker } from './store.js';

/** Reads the key at any rank. It keeps that key, but cannot move again once the store changes. */
export interface Cursor<K> {
  /** Goes to the key that has `rank` keys before it, which must exist. */
  moveTo(rank: number): void;
  key(): K;
  readonly cell: number;
}

/** The ranks of a run of keys: the first, and the one after the last. */
export type Span = [start: number, end: number];

/** A store whose keys are sorted. Every ordered search is a `rank`, a `moveTo`, or both. */
export abstract class OrderedStore<K> extends Store<K> {
  /** How many keys are below this one, or with `inclusive`, at or below it. */
  abstract rank(key: K, inclusive: boolean): number;

  abstract cursor(): Cursor<K>;

  /** Takes `count` keys out of the tree, from this rank on, by whole subtrees. */
  protected abstract removeSpan(start: number, count: number): void;

  /** Where the keys from `from` to `to` lie. A missing end is open. */
  span(from: K | undefined, to: K | undefined): Span {
    const start = from === undefined ? 0 : this.rank(from, false);
    return [start, to === undefined ? this.size : this.rank(to, true)];
  }

  /** A cursor on the nearest key above this one, or with `inclusive`, at or above it. */
  above(key: K, inclusive: boolean): Cursor<K> | undefined {
    return this.at(this.rank(key, !inclusive));
  }

  /** A cursor on the nearest key below this one, or with `inclusive`, at or below it. */
  below(key: K, inclusive: boolean): Cursor<K> | undefined {
    return this.at(this.rank(key, inclusive) - 1);
  }

  /** A cursor on the key of this rank, if there is one. */
  at(rank: number): Cursor<K> | undefined {
    if (rank < 0 || rank >= this.size) return undefined;
    const cursor = this.cursor();
    cursor.moveTo(rank);
    return cursor;
  }

  count(from: K | undefined, to: K | undefined): number {
    const [start, end] = this.span(from, to);
    return Math.max(end - start, 0);
  }

  /** Removes the keys from `from` to `to`, and gives how many there were. */
  deleteRange(from: K, to: K): number {
    const start = this.rank(from, false);
    const count = this.rank(to, true) - start;
    if (count <= 0) return 0;
    if (count < this.size) {
      if (this.hasBoxedValues) {
        for (const walker = this.walk(from, to); walker.advance(); ) this.write(walker.cell(), 0);
      }
      this.removeSpan(start, count);
    }
    this.settle(this.size - count);
    return count;
  }

  walk(from?: K, to?: K, reverse = false): Walker<K> {
    return new SpanWalker(this, () => this.span(from, to), reverse);
  }
}

/** Walks a span of keys. After a change it finds the span again, and goes on from its last key. */
export class SpanWalker<K> implements Walker<K> {
  readonly #store: OrderedStore<K>;
  readonly #findSpan: () => Span;
  readonly #reverse: boolean;
  #version: number;
  #cursor: Cursor<K>;
  #hasKey = false;
  #start: number;
  #end: number;

  constructor(store: OrderedStore<K>, findSpan: () => Span, reverse: boolean) {
    this.#store = store;
    this.#findSpan = findSpan;
    this.#reverse = reverse;
    this.#version = store.version;
    this.#cursor = store.cursor();
    [this.#start, this.#end] = findSpan();
  }

  advance(): boolean {
    if (this.#version !== this.#store.version) this.#resume();
    if (this.#start >= this.#end) return false;
    this.#cursor.moveTo(this.#reverse ? --this.#end : this.#start++);
    this.#hasKey = true;
    return true;
  }

  key(): K {
    return this.#cursor.key();
  }

  cell(): number {
    return this.#cursor.cell;
  }

  #resume(): void {
    [this.#start, this.#end] = this.#findSpan();
    if (this.#hasKey && this.#reverse) this.#end = this.#store.rank(this.key(), false);
    else if (this.#hasKey) this.#start = this.#store.rank(this.key(), true);
    this.#cursor = this.#store.cursor();
    this.#version = this.#store.version;
  }
}
