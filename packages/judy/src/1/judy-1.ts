import { type FromBytesOptions, Kind, type SetLike } from '@x/collections';
import { adopt } from '../collections/forms.js';
import { fillFromKeys } from '../collections/from-arrays.js';
import { FAMILY, type Family } from '../collections/holder.js';
import { openShared } from '../copies/open-shared.js';
import { loadArray } from '../copies/saving.js';
import { BIGINTS, BigIntStore } from '../integer/bigint-store.js';
import { Half } from '../integer/key.js';
import { NUMBERS, NumberStore } from '../integer/number-store.js';
import { SET_CATALOGUE } from './catalogue.js';
import { BLANK, IntegerSet } from './integer-set.js';
import { intersectionOf, unionOf } from './many/operations.js';
import { readRoaring } from './roaring/read.js';
import { writeRoaring32, writeRoaring64 } from './roaring/write.js';
import { asSetStore } from './set-algebra.js';

/** A set keeps no values, so its cells have no bytes. */
const NO_CELLS = 0;

const JUDY_1: Family<number> = {
  kind: Kind.Judy1,
  keyType: NUMBERS,
  hasValues: false,
  mostListed: 32,
  newStore: () => new NumberStore(NO_CELLS),
};

const BIG_JUDY_1: Family<bigint> = {
  kind: Kind.BigJudy1,
  keyType: BIGINTS,
  hasValues: false,
  mostListed: 12,
  newStore: () => new BigIntStore(NO_CELLS),
};

/** A sorted set of integers from 0 to 2^53 - 1. */
export class Judy1 extends IntegerSet<number, Judy1> {
  /** A set of these keys, which may come in any order. For many, it is quicker than `new`. */
  static fromKeys(keys: Iterable<number>): Judy1 {
    return fillFromKeys(new Judy1(), keys);
  }

  /** A new set of the keys that are in any of the sets. */
  static unionOf(sets: Iterable<SetLike<number> | Iterable<number>>): Judy1 {
    return unionOf(() => new Judy1(), sets);
  }

  /** A new set of the keys that are in all of the sets. With no sets it is a `RangeError`. */
  static intersectionOf(sets: Iterable<SetLike<unknown> | Iterable<number>>): Judy1 {
    return intersectionOf(() => new Judy1(), sets);
  }

  /** The set that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes(bytes: Uint8Array, options?: FromBytesOptions): Judy1 {
    return loadArray(new Judy1(), bytes, options, SET_CATALOGUE);
  }

  /** A read-only set over what `share` gave, with no copy. Other content gives a `FormatError`. */
  static fromShared(buffer: SharedArrayBuffer): Judy1 {
    return openShared(new Judy1(), buffer, SET_CATALOGUE);
  }

  /** The set in a Roaring bitmap's portable 32-bit format. Other bytes give a `FormatError`. */
  static fromRoaring(bytes: Uint8Array): Judy1 {
    return adopt(new Judy1(), readRoaring(new NumberStore(NO_CELLS), bytes, 32));
  }

  /** The set in a Roaring bitmap's portable 32-bit format. A key of 2^32 or more is a `RangeError`. */
  toRoaring(): Uint8Array {
    const tooLarge = this.first(Half.Range);
    if (tooLarge === undefined) return writeRoaring32(asSetStore(this).heap.view);
    throw new RangeError(
      `Roaring's 32-bit format holds keys up to 2^32 - 1, not ${tooLarge}; BigJudy1 writes its 64-bit one`,
    );
  }

  /** @internal */
  get [FAMILY](): Family<number> {
    return JUDY_1;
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
  /** A set of these keys, which may come in any order. For many, it is quicker than `new`. */
  static fromKeys(keys: Iterable<bigint>): BigJudy1 {
    return fillFromKeys(new BigJudy1(), keys);
  }

  /** A new set of the keys that are in any of the sets. */
  static unionOf(sets: Iterable<SetLike<bigint> | Iterable<bigint>>): BigJudy1 {
    return unionOf(() => new BigJudy1(), sets);
  }

  /** A new set of the keys that are in all of the sets. With no sets it is a `RangeError`. */
  static intersectionOf(sets: Iterable<SetLike<unknown> | Iterable<bigint>>): BigJudy1 {
    return intersectionOf(() => new BigJudy1(), sets);
  }

  /** The set that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes(bytes: Uint8Array, options?: FromBytesOptions): BigJudy1 {
    return loadArray(new BigJudy1(), bytes, options, SET_CATALOGUE);
  }

  /** A read-only set over what `share` gave, with no copy. Other content gives a `FormatError`. */
  static fromShared(buffer: SharedArrayBuffer): BigJudy1 {
    return openShared(new BigJudy1(), buffer, SET_CATALOGUE);
  }

  /** The set in a Roaring bitmap's portable 64-bit format. Other bytes give a `FormatError`. */
  static fromRoaring(bytes: Uint8Array): BigJudy1 {
    return adopt(new BigJudy1(), readRoaring(new BigIntStore(NO_CELLS), bytes, 64));
  }

  /** The set in a Roaring bitmap's portable 64-bit format. */
  toRoaring(): Uint8Array {
    return writeRoaring64(asSetStore(this).heap.view);
  }

  /** @internal */
  get [FAMILY](): Family<bigint> {
    return BIG_JUDY_1;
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
