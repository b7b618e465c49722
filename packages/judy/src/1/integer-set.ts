import {
  INSPECT,
  type Inspect,
  type InspectOptions,
  type SetLike,
  show,
  type ToBytesOptions,
} from '@x/collections';
import { absentKey, outermostAbsentKey } from '../collections/absent-key.js';
import {
  checkCallback,
  initialItems,
  type RangeOptions,
  rankOfNth,
} from '../collections/arguments.js';
import { Collection, WALK } from '../collections/collection.js';
import { adopt, checkChangeable, seen, sortedContentsOf } from '../collections/forms.js';
import { heldBy } from '../collections/holder.js';
import { readKey, WalkIterator } from '../collections/iterator.js';
import type { JudyIterator } from '../collections/judy-iterator.js';
import { deleteRange, walkRange, walkSpan } from '../collections/ranges.js';
import { saveArray } from '../copies/saving.js';
import { shareArray } from '../copies/share.js';
import type { Walker } from '../core/contents.js';
import {
  countBetween,
  cursorAbove,
  cursorAt,
  cursorBelow,
  firstCursor,
  lastCursor,
} from '../core/searches.js';
import { wholeSpan } from '../core/span-walker.js';
import { addRange } from './add-range.js';
import { SET_CATALOGUE } from './catalogue.js';
import { addAll, deleteAll, retainAll } from './in-place.js';
import { asSet } from './other-set.js';
import { asSetStore, SetAlgebra } from './set-algebra.js';

/** The method that gives a new, empty set of the same kind. */
export const BLANK: unique symbol = Symbol('blank');

/** A sorted set of integers. A search that finds nothing gives `undefined`. */
export abstract class IntegerSet<K, Self extends IntegerSet<K, Self>> extends Collection<K> {
  /** An empty set, or one with these keys. */
  constructor(keys?: Iterable<K> | null) {
    super();
    for (const key of initialItems(keys)) this.add(key);
  }

  /** Adds the key if it is absent. */
  add(key: K): this {
    const held = heldBy(this);
    if (Array.isArray(held) || held.isShared) seen(this, key);
    else held.insert(key);
    return this;
  }

  /** Whether the key was there already. It is added if not. */
  seen(key: K): boolean {
    return seen(this, key);
  }

  /** The first key, or the first at or above `from`. */
  first(from?: K): K | undefined {
    return firstCursor(sortedContentsOf(this), from)?.key();
  }

  /** The first key above this one. */
  next(key: K): K | undefined {
    return cursorAbove(sortedContentsOf(this), key, false)?.key();
  }

  /** The last key, or the last at or below `from`. */
  last(from?: K): K | undefined {
    return lastCursor(sortedContentsOf(this), from)?.key();
  }

  /** The last key below this one. */
  prev(key: K): K | undefined {
    return cursorBelow(sortedContentsOf(this), key, false)?.key();
  }

  /** The keys from `from` up to `to`, both included, lazily. Either may be ±Infinity. */
  range(from?: K | number, to?: K | number, options: RangeOptions = {}): JudyIterator<K> {
    return new WalkIterator(walkRange<K>(this, from, to, options), readKey);
  }

  /** How many keys `range` would give. It does not visit them. */
  count(from?: K | number, to?: K | number): number {
    return countBetween(sortedContentsOf(this), from, to);
  }

  /** Adds the keys from `from` up to `to`, both included, by whole subtrees. Gives how many were new. */
  addRange(from: K, to: K): number {
    checkChangeable(this);
    const store = asSetStore(this);
    const added = addRange(store, from, to);
    if (added > 0) adopt(this, store);
    return added;
  }

  /** Removes the keys that `range` would give, by whole subtrees. Gives how many. */
  deleteRange(from: K | number, to: K | number): number {
    return deleteRange<K>(this, from, to);
  }

  /** The nth key, counting from 1. It does not visit those before. */
  nth(n: number): K | undefined {
    return cursorAt(sortedContentsOf(this), rankOfNth(n))?.key();
  }

  /** The lowest absent key, or the lowest at or above `from`. */
  firstEmpty(from?: K): K | undefined {
    return outermostAbsentKey(this, from, 1);
  }

  /** The lowest absent key above this one. */
  nextEmpty(key: K): K | undefined {
    return absentKey(this, key, 1, false);
  }

  /** The highest absent key, or the highest at or below `from`. */
  lastEmpty(from?: K): K | undefined {
    return outermostAbsentKey(this, from, -1);
  }

  /** The highest absent key below this one. */
  prevEmpty(key: K): K | undefined {
    return absentKey(this, key, -1, false);
  }

  /** Adds the other's keys to this set, and gives how many were new. */
  addAll(other: SetLike<K> | Iterable<K>): number {
    return addAll(algebraOf<K, Self>(this), other);
  }

  /** Removes the other's keys from this set, and gives how many it had. */
  deleteAll(other: SetLike<unknown> | Iterable<K>): number {
    return deleteAll(algebraOf<K, Self>(this), other);
  }

  /** Removes the keys that the other lacks from this set, and gives how many those were. */
  retainAll(other: SetLike<unknown> | Iterable<K>): number {
    return retainAll(algebraOf<K, Self>(this), other);
  }

  /** A new set of the keys that are in either. */
  union(other: SetLike<K>): Self {
    return algebraOf<K, Self>(this).union(other);
  }

  /** A new set of the keys that are in both. */
  intersection(other: SetLike<unknown>): Self {
    return algebraOf<K, Self>(this).intersection(other);
  }

  /** How many keys are in both. It builds no set. */
  intersectionSize(other: SetLike<unknown> | Iterable<K>): number {
    return algebraOf<K, Self>(this).intersectionSize(asSet(() => this[BLANK](), other));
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

  /** The content as bytes for `fromBytes`, which every later release can open. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return saveArray(this, options, SET_CATALOGUE);
  }

  /** A snapshot that other threads of this program can read with `fromShared`. */
  share(): SharedArrayBuffer {
    return shareArray(this, SET_CATALOGUE);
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
    return new WalkIterator(this[WALK](), (walker): [K, K] => [walker.key(), walker.key()]);
  }

  /** The same as `keys`. */
  [Symbol.iterator](): JudyIterator<K> {
    return this.keys();
  }

  /** @internal */
  [WALK](): Walker<K> {
    return walkSpan(this, wholeSpan);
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
  return new SetAlgebra(set, () => set[BLANK]());
}
