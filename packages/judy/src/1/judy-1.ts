import { BigIntStore } from '../integer/bigint-store.js';
import { NumberStore } from '../integer/number-store.js';
import { IntegerSet } from './integer-set.js';

/** A set keeps no values, so its cells have no bytes. */
const NO_CELLS = 0;

/** A sorted set of integers from 0 to 2^53 - 1. */
export class Judy1 extends IntegerSet<number> {
  /** An empty set, or one with these keys. */
  constructor(keys?: Iterable<number> | null) {
    super(new NumberStore(NO_CELLS), keys);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'Judy1';
  }
}

/** A sorted set of bigints from 0 to 2^64 - 1. */
export class BigJudy1 extends IntegerSet<bigint> {
  /** An empty set, or one with these keys. */
  constructor(keys?: Iterable<bigint> | null) {
    super(new BigIntStore(NO_CELLS), keys);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'BigJudy1';
  }
}
