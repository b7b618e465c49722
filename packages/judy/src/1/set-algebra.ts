import * as keyByKey from '@x/collections';
import { type Collection, WALK } from '../collections/collection.js';
import {
  adopt,
  asStore,
  contentsOf,
  copyInto,
  includes,
  storeOf,
} from '../collections/contents.js';
import { FAMILY, isHolder } from '../collections/holder.js';
import { readKey, WalkIterator } from '../collections/iterator.js';
import type { Heap } from '../core/heap.js';
import type { IntegerStore } from '../integer/store.js';
import { combine, countKept, keepsNone } from './combine.js';
import { Keep } from './merge.js';

type Other = keyByKey.SetLike<unknown>;

/** A `Judy1` or a `BigJudy1`. */
export type JudySet<K> = Collection<K> & { add(key: K): unknown };

/** Looking up one key takes about as long as going through this many bytes of nodes. */
const BYTES_A_LOOKUP = 64;

export function asSetStore<K>(set: Collection<K>): IntegerStore<K> {
  return asStore(set) as IntegerStore<K>;
}

/** Whether the other is a set of the same class. */
export function isTwin<Twin extends JudySet<unknown>>(set: Twin, other: unknown): other is Twin {
  return isHolder(other) && other[FAMILY] === set[FAMILY];
}

/** Whether looking up each key of one set is quicker than going through the nodes of the other. */
export function isTinyBeside(set: JudySet<unknown>, other: JudySet<unknown>): boolean {
  const store = storeOf(set);
  return store === undefined || store.size * BYTES_A_LOOKUP <= contentsOf(other).bytesUsed;
}

/**
 * Chooses how an operation on one set is done. With another of its kind it goes node by node. With
 * anything else, or where one is tiny beside the other, it goes key by key through the smaller.
 */
export class SetAlgebra<K, Result extends JudySet<K>> implements keyByKey.OwnSet<K, Result> {
  readonly set: JudySet<K>;
  readonly empty: () => Result;

  constructor(set: JudySet<K>, empty: () => Result) {
    this.set = set;
    this.empty = empty;
  }

  get size(): number {
    return contentsOf(this.set).size;
  }

  isKey(value: unknown): value is K {
    return this.set[FAMILY].keyType.isKey(value);
  }

  includes(value: unknown): value is K {
    return includes(this.set, value);
  }

  keys(): Iterable<K> {
    return new WalkIterator(this.set[WALK](), readKey);
  }

  copy(): Result {
    return copyInto(this.empty(), this.set);
  }

  union(other: Other): Result {
    const keep = Keep.OnlyLeft | Keep.OnlyRight | Keep.Both;
    return this.#combined(other, keep) ?? keyByKey.union(...this.#largerFirst(other));
  }

  intersection(other: Other): Result {
    return this.#combined(other, Keep.Both) ?? keyByKey.intersection(this, other);
  }

  intersectionSize(other: Other): number {
    const heaps = this.#heapsWith(other);
    return heaps ? countKept(...heaps, Keep.Both) : keyByKey.intersectionSize(this, other);
  }

  difference(other: Other): Result {
    return this.#combined(other, Keep.OnlyLeft) ?? keyByKey.difference(this, other);
  }

  symmetricDifference(other: Other): Result {
    const keep = Keep.OnlyLeft | Keep.OnlyRight;
    return this.#combined(other, keep) ?? keyByKey.symmetricDifference(...this.#largerFirst(other));
  }

  isSubsetOf(other: Other): boolean {
    return this.#keepsNone(other, Keep.OnlyLeft) ?? keyByKey.isSubsetOf(this, other);
  }

  isSupersetOf(other: Other): boolean {
    return this.#keepsNone(other, Keep.OnlyRight) ?? keyByKey.isSupersetOf(this, other);
  }

  isDisjointFrom(other: Other): boolean {
    return this.#keepsNone(other, Keep.Both) ?? keyByKey.isDisjointFrom(this, other);
  }

  equals(other: Other): boolean {
    return this.#keepsNone(other, Keep.OnlyLeft | Keep.OnlyRight) ?? keyByKey.sameKeys(this, other);
  }

  /** The two heaps, if going node by node is the quicker way. */
  #heapsWith(other: Other): [Heap, Heap] | undefined {
    const { set } = this;
    if (!isTwin(set, other) || isTinyBeside(set, other) || isTinyBeside(other, set))
      return undefined;
    return [asStore(set).heap, asStore(other).heap];
  }

  #combined(other: Other, keep: Keep): Result | undefined {
    const heaps = this.#heapsWith(other);
    if (heaps === undefined) return undefined;
    const store = this.set[FAMILY].newStore();
    store.settle(combine(...heaps, keep, store.heap));
    return adopt(this.empty(), store);
  }

  #keepsNone(other: Other, keep: Keep): boolean | undefined {
    const heaps = this.#heapsWith(other);
    return heaps && keepsNone(...heaps, keep);
  }

  /** For an operation that copies its first set, and whose order does not matter. */
  #largerFirst(other: Other): [SetAlgebra<K, Result>, Other] {
    const { size } = this;
    if (!isTwin(this.set, other) || other.size <= size) return [this, other];
    const keys = (): Iterator<K> => this.keys()[Symbol.iterator]();
    return [new SetAlgebra(other, this.empty), { size, has: (key) => this.includes(key), keys }];
  }
}
