import * as keyByKey from '@x/collections';
import { type Collection, isCollection, storeOf } from '../collections/collection.js';
import { readKey, WalkIterator } from '../collections/iterator.js';
import type { IntegerStore } from '../integer/store.js';
import { combine, keepsNone } from './combine.js';
import { Keep } from './merge.js';

type Other = keyByKey.SetLike<unknown>;

/** Looking up one key takes about as long as going through this many bytes of nodes. */
const BYTES_A_LOOKUP = 64;

export function storeOfSet<K>(set: Collection<K>): IntegerStore<K> {
  return storeOf(set) as IntegerStore<K>;
}

/**
 * Chooses how an operation on one set is done. With another of its kind it goes node by node. With
 * anything else, or where one is tiny beside the other, it goes key by key through the smaller.
 */
export class SetAlgebra<K, Result extends Collection<K> & { add(key: K): unknown }>
  implements keyByKey.OwnSet<K, Result>
{
  readonly #store: IntegerStore<K>;
  readonly empty: () => Result;

  constructor(store: IntegerStore<K>, empty: () => Result) {
    this.#store = store;
    this.empty = empty;
  }

  get size(): number {
    return this.#store.size;
  }

  includes(value: unknown): value is K {
    return this.#store.includes(value);
  }

  keys(): Iterable<K> {
    return new WalkIterator(this.#store.walk(), readKey);
  }

  copy(): Result {
    const copy = this.empty();
    storeOfSet(copy).copyFrom(this.#store);
    return copy;
  }

  union(other: Other): Result {
    const keep = Keep.OnlyLeft | Keep.OnlyRight | Keep.Both;
    return this.#combined(other, keep) ?? keyByKey.union(...this.#largerFirst(other));
  }

  intersection(other: Other): Result {
    return this.#combined(other, Keep.Both) ?? keyByKey.intersection(this, other);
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

  /** The other's store, if it is a set of this kind. */
  #twin(other: Other): IntegerStore<K> | undefined {
    if (!isCollection(other) || storeOf(other).kind !== this.#store.kind) return undefined;
    return storeOf(other) as IntegerStore<K>;
  }

  /** The other's store, if going node by node is the quicker way. */
  #peer(other: Other): IntegerStore<K> | undefined {
    const own = this.#store;
    const twin = this.#twin(other);
    if (twin === undefined) return undefined;
    const bytes = Math.max(own.bytesUsed, twin.bytesUsed);
    return Math.min(own.size, twin.size) * BYTES_A_LOOKUP > bytes ? twin : undefined;
  }

  #combined(other: Other, keep: Keep): Result | undefined {
    const peer = this.#peer(other);
    if (peer === undefined) return undefined;
    const result = this.empty();
    const store = storeOfSet(result);
    store.settle(combine(this.#store.heap, peer.heap, keep, store.heap));
    return result;
  }

  #keepsNone(other: Other, keep: Keep): boolean | undefined {
    const peer = this.#peer(other);
    return peer && keepsNone(this.#store.heap, peer.heap, keep);
  }

  /** For an operation that copies its first set, and whose order does not matter. */
  #largerFirst(other: Other): [SetAlgebra<K, Result>, Other] {
    const twin = this.#twin(other);
    if (twin === undefined || twin.size <= this.size) return [this, other];
    const { size } = this;
    const keys = (): Iterator<K> => this.keys()[Symbol.iterator]();
    return [new SetAlgebra(twin, this.empty), { size, has: (key) => this.includes(key), keys }];
  }
}
