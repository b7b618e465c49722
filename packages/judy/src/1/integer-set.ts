import { INSPECT, type Inspect, type InspectOptions, type SetLike, show } from '@x/collections';
import {
  checkCallback,
  initialItems,
  isReverse,
  type RangeOptions,
  rankOfNth,
} from '../collections/arguments.js';
import { Collection } from '../collections/collection.js';
import { readKey, WalkIterator } from '../collections/iterator.js';
import type { JudyIterator } from '../collections/judy-iterator.js';
import type { IntegerStore } from '../integer/store.js';
import { addRange } from './add-range.js';
import { SetAlgebra, storeOfSet } from './set-algebra.js';

/** The method that gives a new, empty set of the same kind. */
export const BLANK: unique symbol = Symbol('blank');

/** A sorted set of integers. A search that finds nothing gives `undefined`. */
export abstract class IntegerSet<K, Self extends IntegerSet<K, Self>> extends Collection<K> {
  readonly #store: IntegerStore<K>;

  /** @internal */
  constructor(store: IntegerStore<K>, keys: Iterable<K> | null | undefined) {
    super(store);
    this.#store = store;
    for (const key of initialItems(keys)) this.add(key);
  }

  /** Adds the key if it is absent. */
  add(key: K): this {
    this.#store.insert(key);
    return this;
  }

  /** Whether the key was there already. It is added if not. */
  seen(key: K): boolean {
    return this.#store.seen(key);
  }

  /** The first key, or the first at or above `from`. */
  first(from: K = this.#store.smallest): K | undefined {
    return this.#store.above(from, true)?.key();
  }

  /** The first key above this one. */
  next(key: K): K | undefined {
    return this.#store.above(key, false)?.key();
  }

  /** The last key, or the last at or below `from`. */
  last(from: K = this.#store.largest): K | undefined {
    return this.#store.below(from, true)?.key();
  }

  /** The last key below this one. */
  prev(key: K): K | undefined {
    return this.#store.below(key, false)?.key();
  }

  /** The keys from `from` up to `to`, both included, lazily. */
  range(from?: K, to?: K, options: RangeOptions = {}): JudyIterator<K> {
    return new WalkIterator(this.#store.walk(from, to, isReverse(options)), readKey);
  }

  /** How many keys lie from `from` up to `to`, both included. It does not visit them. */
  count(from?: K, to?: K): number {
    return this.#store.count(from, to);
  }

  /** Adds the keys from `from` up to `to`, both included, by whole subtrees. Gives how many were new. */
  addRange(from: K, to: K): number {
    return addRange(this.#store, from, to);
  }

  /** Removes the keys from `from` up to `to`, both included, by whole subtrees. Gives how many. */
  deleteRange(from: K, to: K): number {
    return this.#store.deleteRange(from, to);
  }

  /** The nth key, counting from 1. It does not visit those before. */
  nth(n: number): K | undefined {
    return this.#store.at(rankOfNth(n))?.key();
  }

  /** The lowest absent key, or the lowest at or above `from`. */
  firstEmpty(from: K = this.#store.smallest): K | undefined {
    return this.#store.absent(from, 1, true);
  }

  /** The lowest absent key above this one. */
  nextEmpty(key: K): K | undefined {
    return this.#store.absent(key, 1, false);
  }

  /** The highest absent key, or the highest at or below `from`. */
  lastEmpty(from: K = this.#store.largest): K | undefined {
    return this.#store.absent(from, -1, true);
  }

  /** The highest absent key below this one. */
  prevEmpty(key: K): K | undefined {
    return this.#store.absent(key, -1, false);
  }

  /** A new set of the keys that are in either. */
  union(other: SetLike<K>): Self {
    return algebraOf<K, Self>(this).union(other);
  }

  /** A new set of the keys that are in both. */
  intersection(other: SetLike<unknown>): Self {
    return algebraOf<K, Self>(this).intersection(other);
  }

  /** A new set of the keys that the other lacks. */
  difference(other: SetLike<unknown>): Self {
    return algebraOf<K, Self>(this).difference(other);
  }

  /** A new set of the keys that are in one but not in both. */
  symmetricDifference(other: SetLike<K>): Self {
    return algebraOf<K, Self>(this).symmetricDifference(other);
  }

  /** Whether the other has every key of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return algebraOf<K, Self>(this).isSubsetOf(other);
  }

  /** Whether this set has every key of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return algebraOf<K, Self>(this).isSupersetOf(other);
  }

  /** Whether no key is in both. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return algebraOf<K, Self>(this).isDisjointFrom(other);
  }

  /** Whether the other is a set of just these keys. */
  equals(other: SetLike<unknown>): boolean {
    return algebraOf<K, Self>(this).equals(other);
  }

  /** A copy. */
  clone(): Self {
    return algebraOf<K, Self>(this).copy();
  }

  /** Calls back with each key, twice as `Set` does, and the set. */
  forEach(callback: (key: K, sameKey: K, set: this) => void, thisArg?: unknown): void {
    checkCallback(callback);
    for (const key of this.keys()) callback.call(thisArg, key, key, this);
  }

  /** The same as `keys`. */
  values(): JudyIterator<K> {
    return this.keys();
  }

  /** A `[key, key]` pair for each key, as `Set` gives. */
  entries(): JudyIterator<[K, K]> {
    return new WalkIterator(this.#store.walk(), (walker): [K, K] => [walker.key(), walker.key()]);
  }

  /** The same as `keys`. */
  [Symbol.iterator](): JudyIterator<K> {
    return this.keys();
  }

  /** @internal */
  abstract [BLANK](): Self;

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, { ...options, depth }, (keys: K[], inner) =>
      inspect(new Set(keys), inner).replace(/^[^{]*/, ''),
    );
  }
}

function algebraOf<K, Self extends IntegerSet<K, Self>>(
  set: IntegerSet<K, Self>,
): SetAlgebra<K, Self> {
  return new SetAlgebra(storeOfSet(set), () => set[BLANK]());
}
