import type { Cursor, OrderedStore } from '../core/ordered-store.js';
import { isReverse, type RangeOptions, rankOfNth } from './arguments.js';
import type { JudyIterator } from './judy-iterator.js';
import { entriesOf, JudyMap } from './map.js';

/** A Judy map whose keys are sorted. A search that finds nothing gives `undefined`. */
export abstract class OrderedMap<K, V> extends JudyMap<K, V> {
  readonly #store: OrderedStore<K>;

  /** @internal */
  constructor(store: OrderedStore<K>) {
    super(store);
    this.#store = store;
  }

  /** The first entry, or the first whose key is at or above `from`. */
  first(from?: K): [K, V] | undefined {
    const store = this.#store;
    return entryAt(store, from === undefined ? store.at(0) : store.above(from, true));
  }

  /** The first entry whose key is above this one. */
  next(key: K): [K, V] | undefined {
    const store = this.#store;
    return entryAt(store, store.above(key, false));
  }

  /** The last entry, or the last whose key is at or below `from`. */
  last(from?: K): [K, V] | undefined {
    const store = this.#store;
    return entryAt(store, from === undefined ? store.at(store.size - 1) : store.below(from, true));
  }

  /** The last entry whose key is below this one. */
  prev(key: K): [K, V] | undefined {
    const store = this.#store;
    return entryAt(store, store.below(key, false));
  }

  /** The entries with keys from `from` up to `to`, both included, lazily. */
  range(from?: K, to?: K, options: RangeOptions = {}): JudyIterator<[K, V]> {
    const store = this.#store;
    return entriesOf(store, store.walk(from, to, isReverse(options)));
  }

  /** How many keys lie from `from` up to `to`, both included. It does not visit them. */
  count(from?: K, to?: K): number {
    return this.#store.count(from, to);
  }

  /** Removes the keys from `from` up to `to`, both included, by whole subtrees. Gives how many. */
  deleteRange(from: K, to: K): number {
    return this.#store.deleteRange(from, to);
  }

  /** The nth entry, counting from 1. It does not visit those before. */
  nth(n: number): [K, V] | undefined {
    const store = this.#store;
    return entryAt(store, store.at(rankOfNth(n)));
  }
}

function entryAt<K, V>(store: OrderedStore<K>, cursor: Cursor<K> | undefined): [K, V] | undefined {
  return cursor && [cursor.key(), store.read(cursor.cell) as V];
}
