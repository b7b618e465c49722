import type { FromBytesOptions } from '@x/collections';
import { loadInto } from '../collections/collection.js';
import { BigIntStore } from '../integer/bigint-store.js';
import { Half } from '../integer/key.js';
import { NumberStore } from '../integer/number-store.js';
import { BLANK, IntegerSet } from './integer-set.js';
import { readRoaring } from './roaring/read.js';
import { writeRoaring32, writeRoaring64 } from './roaring/write.js';
import { storeOfSet } from './set-algebra.js';

/** A set keeps no values, so its cells have no bytes. */
const NO_CELLS = 0;

/** A sorted set of integers from 0 to 2^53 - 1. */
export class Judy1 extends IntegerSet<number, Judy1> {
  /** An empty set, or one with these keys. */
  constructor(keys?: Iterable<number> | null) {
    super(new NumberStore(NO_CELLS), keys);
  }

  /** The set that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes(bytes: Uint8Array, options?: FromBytesOptions): Judy1 {
    return loadInto(new Judy1(), bytes, options);
  }

  /** The set in a Roaring bitmap's portable 32-bit format. Other bytes give a `FormatError`. */
  static fromRoaring(bytes: Uint8Array): Judy1 {
    const set = new Judy1();
    readRoaring(storeOfSet(set), bytes, 32);
    return set;
  }

  /** The set in a Roaring bitmap's portable 32-bit format. A key of 2^32 or more is a `RangeError`. */
  toRoaring(): Uint8Array {
    const tooLarge = this.first(Half.Range);
    if (tooLarge === undefined) return writeRoaring32(storeOfSet(this).heap.view);
    throw new RangeError(
      `Roaring's 32-bit format holds keys up to 2^32 - 1, not ${tooLarge}; BigJudy1 writes its 64-bit one`,
    );
  }

  /** @internal */
  [BLANK](): Judy1 {
    return new Judy1();
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'Judy1';
  }
}

/** A sorted set of bigints from 0 to 2^64 - 1. */
export class BigJudy1 extends IntegerSet<bigint, BigJudy1> {
  /** An empty set, or one with these keys. */
  constructor(keys?: Iterable<bigint> | null) {
    super(new BigIntStore(NO_CELLS), keys);
  }

  /** The set that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes(bytes: Uint8Array, options?: FromBytesOptions): BigJudy1 {
    return loadInto(new BigJudy1(), bytes, options);
  }

  /** The set in a Roaring bitmap's portable 64-bit format. Other bytes give a `FormatError`. */
  static fromRoaring(bytes: Uint8Array): BigJudy1 {
    const set = new BigJudy1();
    readRoaring(storeOfSet(set), bytes, 64);
    return set;
  }

  /** The set in a Roaring bitmap's portable 64-bit format. */
  toRoaring(): Uint8Array {
    return writeRoaring64(storeOfSet(this).heap.view);
  }

  /** @internal */
  [BLANK](): BigJudy1 {
    return new BigJudy1();
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'BigJudy1';
  }
}
