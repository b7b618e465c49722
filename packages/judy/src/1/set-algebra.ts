import * as keyByKey from '@x/collections';
import type { Collection } from '../collections/collection.js';
import { adopt, asStore, contentsOf, copyInto, includes, storeOf } from '../collections/forms.js';
import { FAMILY } from '../collections/holder.js';
import type { Heap } from '../core/heap.js';
import type { IntegerStore } from '../integer/store.js';
import { combine, countKept, keepsNone } from './combine.js';
import { Keep } from './merge.js';
import { isSameClass, type JudySet, keyByKeyOf, storedKeysOf } from './other-set.js';

type Other = keyByKey.SetLike<unknown>;

/** Looking up one key takes about as long as going through this many bytes of nodes. */
const BYTES_A_LOOKUP = 64;

export function asSetStore<K>(set: Collection<K>): IntegerStore<K> {
  return asStore(set) as IntegerStore<K>;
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
    return storedKeysOf(this.set).keys();
  }

  copy(): Result {
    return copyInto(this.empty(), this.set);
  }

  union(other: Other): Result {
    const keep = Keep.OnlyLeft | Keep.OnlyRight | Keep.Both;
    return this.#combined(other, keep) ?? keyByKey.union(...this.#largerFirst(other));
  }

  intersection(other: Other): Result {
    return this.#combined(other, Keep.Both) ?? keyByKey.intersection(...this.#with(other));
  }

  intersectionSize(other: Other): number {
    const heaps = this.#heapsWith(other);
    return heaps ? countKept(...heaps, Keep.Both) : keyByKey.intersectionSize(...this.#with(other));
  }

  difference(other: Other): Result {
    return this.#combined(other, Keep.OnlyLeft) ?? keyByKey.difference(...this.#with(other));
  }

  symmetricDifference(other: Other): Result {
    const keep = Keep.OnlyLeft | Keep.OnlyRight;
    return this.#combined(other, keep) ?? keyByKey.symmetricDifference(...this.#largerFirst(other));
  }

  isSubsetOf(other: Other): boolean {
    return this.#keepsNone(other, Keep.OnlyLeft) ?? keyByKey.isSubsetOf(...this.#with(other));
  }

  isSupersetOf(other: Other): boolean {
    return this.#keepsNone(other, Keep.OnlyRight) ?? keyByKey.isSupersetOf(...this.#with(other));
  }

  isDisjointFrom(other: Other): boolean {
    return this.#keepsNone(other, Keep.Both) ?? keyByKey.isDisjointFrom(...this.#with(other));
  }

  equals(other: Other): boolean {
    return (
      this.#keepsNone(other, Keep.OnlyLeft | Keep.OnlyRight) ??
      keyByKey.sameKeys(...this.#with(other))
    );
  }

  /** The two heaps, if going node by node is the quicker way. */
  #heapsWith(other: Other): [Heap, Heap] | undefined {
    const { set } = this;
    if (!isSameClass(set, other) || isTinyBeside(set, other) || isTinyBeside(other, set))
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
    const isLarger = isSameClass(this.set, other) && contentsOf(other).size > this.size;
    if (isLarger) return [new SetAlgebra<K, Result>(other, this.empty), storedKeysOf(this.set)];
    return this.#with(other);
  }

  /** The arguments for an operation that goes key by key. */
  #with(other: Other): [SetAlgebra<K, Result>, Other] {
    return [this, keyByKeyOf(this.set, other)];
  }
}
