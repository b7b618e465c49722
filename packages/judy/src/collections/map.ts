import {
  INSPECT,
  type Inspect,
  type InspectOptions,
  type MapLike,
  sameEntries,
  show,
  wrongArgument,
} from '@x/collections';
import { Address } from '../core/heap.js';
import type { Store, Walker } from '../core/store.js';
import { checkCallback, initialItems } from './arguments.js';
import { Collection } from './collection.js';
import { WalkIterator } from './iterator.js';
import type { JudyIterator } from './judy-iterator.js';
import { CellSlot, type Slot } from './slot.js';

/** What a map can start with, as for `new Map`. */
export type Entries<K, V> = Iterable<readonly [K, V]> | null;

/** What all the Judy maps have: the methods of `Map`, and in-place updates. */
export abstract class JudyMap<K, V> extends Collection<K> {
  readonly #store: Store<K>;

  /** @internal */
  constructor(store: Store<K>) {
    super(store);
    this.#store = store;
  }

  /** The key's value, or `undefined` if the key is absent. */
  get(key: K): V | undefined {
    const store = this.#store;
    const cell = store.find(key);
    return cell === Address.None ? undefined : (store.read(cell) as V);
  }

  /** Gives the key this value, adding the key if it is absent. */
  set(key: K, value: V): this {
    const store = this.#store;
    store.write(store.insert(key), value);
    return this;
  }

  /** The key's value. An absent key is added first, with this value. */
  getOrInsert(key: K, value: V): V {
    const store = this.#store;
    const { size } = store;
    const cell = store.insert(key);
    if (store.size === size) return store.read(cell) as V;
    store.write(cell, value);
    return value;
  }

  /** The key's value. An absent key is added first, with the value that `make` gives for it. */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    checkCallback(make);
    const store = this.#store;
    const cell = store.find(key);
    if (cell !== Address.None) return store.read(cell) as V;
    // As on Map, -0 is the key 0. The key is added afterwards, since `make` may throw or change the map.
    const value = make(key === 0 ? (0 as K) : key);
    this.set(key, value);
    return value;
  }

  /** A handle on the key's value. An absent key is added, with the value 0. */
  slot(key: K): Slot<V | 0> {
    const store = this.#store;
    return new CellSlot(store, store.insert(key));
  }

  /** Adds `by` to the key's value, which is 0 if the key is absent, and gives the sum. */
  increment(key: K, by = 1): number {
    if (typeof by !== 'number') throw wrongArgument('The increment', 'a number', by);
    const store = this.#store;
    const cell = store.insert(key);
    const value = store.read(cell);
    if (typeof value !== 'number') throw wrongArgument('The value to increment', 'a number', value);
    store.write(cell, value + by);
    return value + by;
  }

  /** Whether the other map has just these keys, with values that are the same by `Object.is`. */
  equals(other: MapLike<K>): boolean {
    const store = this.#store;
    const includes = (value: unknown): value is K => store.includes(value);
    return sameEntries(
      { size: store.size, includes, get: (key) => store.read(store.find(key)) },
      other,
    );
  }

  /** Calls back with each value, its key and the map. */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkCallback(callback);
    const store = this.#store;
    for (const walker = store.walk(); walker.advance(); ) {
      callback.call(thisArg, store.read(walker.cell()) as V, walker.key(), this);
    }
  }

  /** The values, lazily, in the order of their keys. */
  values(): JudyIterator<V> {
    const store = this.#store;
    return new WalkIterator(store.walk(), (walker) => store.read(walker.cell()) as V);
  }

  /** The `[key, value]` pairs, lazily. */
  entries(): JudyIterator<[K, V]> {
    const store = this.#store;
    return entriesOf(store, store.walk());
  }

  /** The same as `entries`. */
  [Symbol.iterator](): JudyIterator<[K, V]> {
    return this.entries();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, { ...options, depth }, (entries: [K, V][], inner) =>
      inspect(new Map(entries), inner).replace(/^[^{]*/, ''),
    );
  }
}

/** Gives a new map the entries that its constructor was called with. */
export function addEntries<K, V>(map: JudyMap<K, V>, entries: Entries<K, V> | undefined): void {
  for (const entry of initialItems(entries)) {
    if (typeof entry !== 'object' || entry === null) {
      throw wrongArgument('An entry', 'a [key, value] pair', entry);
    }
    map.set(entry[0], entry[1]);
  }
}

/** The `[key, value]` pairs that a walk comes to. */
export function entriesOf<K, V>(store: Store<K>, walker: Walker<K>): JudyIterator<[K, V]> {
  return new WalkIterator(walker, (): [K, V] => [walker.key(), store.read(walker.cell()) as V]);
}
