import { type Cursor, OrderedStore } from '../core/ordered-store.js';
import { leaveSubtree, moveToAbsent } from './absent.js';
import { IntegerCursor } from './cursor.js';
import { findInteger, rankInteger } from './find.js';
import { insertInteger } from './insert.js';
import { removeInteger } from './remove.js';

/** Keys take little room beside their cells, so there is some to spare for quicker growth. */
const SLACK_DIVISOR = 3;

/** The edge to the root counts keys in 32 bits. Only a dense set can get that far. */
const enum Limit {
  MostKeys = 2 ** 32 - 1,
}

/** An integer tree. A subclass turns its type of key into two halves, and back. */
export abstract class IntegerStore<K> extends OrderedStore<K> {
  readonly #cellBytes: number;

  constructor(cellBytes: number) {
    super(SLACK_DIVISOR);
    this.#cellBytes = cellBytes;
  }

  abstract get smallest(): K;

  abstract get largest(): K;

  /** The key's high half. It throws if the key is not valid. */
  abstract high(key: K): number;

  abstract low(key: K): number;

  abstract join(high: number, low: number): K;

  find(key: K): number {
    return findInteger(this.heap.view, this.#cellBytes, this.high(key), this.low(key));
  }

  insert(key: K): number {
    if (this.size === Limit.MostKeys && !this.find(key)) throw tooManyKeys();
    const cell = insertInteger(this.heap, this.#cellBytes, this.high(key), this.low(key));
    return cell > 0 ? cell : this.added(key, -cell);
  }

  protected remove(key: K): void {
    removeInteger(this.heap, this.#cellBytes, this.high(key), this.low(key));
  }

  rank(key: K, inclusive: boolean): number {
    return rankInteger(this.heap.view, this.#cellBytes, this.high(key), this.low(key), inclusive);
  }

  cursor(): Cursor<K> {
    return new KeyCursor(this, this.#cellBytes);
  }

  /** The nearest absent key above (`step` is 1) or below (-1), or with `inclusive`, `from` itself. */
  absent(from: K, step: number, inclusive: boolean): K | undefined {
    const key = { high: this.high(from), low: this.low(from) };
    if (!inclusive && !leaveSubtree(key, 0, step)) return undefined;
    if (!moveToAbsent(this.heap.view, this.#cellBytes, key, step)) return undefined;
    const found = this.join(key.high, key.low);
    return found > this.largest ? undefined : found;
  }
}

function tooManyKeys(): Error {
  return new RangeError(`A Judy array holds up to ${Limit.MostKeys} keys`);
}

class KeyCursor<K> extends IntegerCursor implements Cursor<K> {
  readonly #store: IntegerStore<K>;

  constructor(store: IntegerStore<K>, cellBytes: number) {
    super(store.heap, cellBytes);
    this.#store = store;
  }

  key(): K {
    return this.#store.join(this.high, this.low);
  }
}
