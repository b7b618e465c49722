// The whole maps: lean ones that can also be saved and shared. They share a file because a copy of one
// may hold any other as a value, and must know them all.

import { type FromBytesOptions, Kind, type ToBytesOptions } from '@x/collections';
import { BigJudy1, Judy1 } from './1/judy-1.js';
import { copyInto } from './collections/forms.js';
import { fillFromArrays } from './collections/from-arrays.js';
import type { Catalogue } from './copies/catalogue.js';
import { openShared } from './copies/open-shared.js';
import { loadArray, saveArray } from './copies/saving.js';
import { shareArray } from './copies/share.js';
import { HASH_CODEC } from './hs/codec.js';
import { LeanByteJudyHS, LeanJudyHS } from './hs/lean-maps.js';
import { INTEGER_CODEC } from './integer/codec.js';
import { LeanBigJudyL, LeanFloatJudyL, LeanJudyL } from './l/lean-maps.js';
import { TEXT_CODEC } from './sl/codec.js';
import { LeanJudySL } from './sl/lean-map.js';

/** A sorted map whose keys are integers from 0 to 2^53 - 1. */
export class JudyL<V = unknown> extends LeanJudyL<V> {
  /** A map of each key to the value at its index. Keys come in any order, and the last of equal ones wins. */
  static fromArrays<V>(keys: Iterable<number>, values: Iterable<V>): JudyL<V> {
    return fillFromArrays(new JudyL<V>(), keys, values);
  }

  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): JudyL<V> {
    return loadArray(new JudyL<V>(), bytes, options, CATALOGUE);
  }

  /** A read-only map over what `share` gave, with no copy. Other content gives a `FormatError`. */
  static fromShared<V = unknown>(buffer: SharedArrayBuffer): JudyL<V> {
    return openShared(new JudyL<V>(), buffer, CATALOGUE);
  }

  /** The content as bytes for `fromBytes`, which every later release can open. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return saveArray(this, options, CATALOGUE);
  }

  /** A snapshot for `fromShared` in other threads. The values must be numbers or Judy arrays. */
  share(): SharedArrayBuffer {
    return shareArray(this, CATALOGUE);
  }

  /** A copy, whose values are shared. */
  override clone(): JudyL<V> {
    return copyInto(new JudyL<V>(), this);
  }

  /** The name of the class. */
  override get [Symbol.toStringTag](): string {
    return 'JudyL';
  }
}

/** A sorted map whose keys are bigints from 0 to 2^64 - 1. */
export class BigJudyL<V = unknown> extends LeanBigJudyL<V> {
  /** A map of each key to the value at its index. Keys come in any order, and the last of equal ones wins. */
  static fromArrays<V>(keys: Iterable<bigint>, values: Iterable<V>): BigJudyL<V> {
    return fillFromArrays(new BigJudyL<V>(), keys, values);
  }

  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): BigJudyL<V> {
    return loadArray(new BigJudyL<V>(), bytes, options, CATALOGUE);
  }

  /** A read-only map over what `share` gave, with no copy. Other content gives a `FormatError`. */
  static fromShared<V = unknown>(buffer: SharedArrayBuffer): BigJudyL<V> {
    return openShared(new BigJudyL<V>(), buffer, CATALOGUE);
  }

  /** The content as bytes for `fromBytes`, which every later release can open. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return saveArray(this, options, CATALOGUE);
  }

  /** A snapshot for `fromShared` in other threads. The values must be numbers or Judy arrays. */
  share(): SharedArrayBuffer {
    return shareArray(this, CATALOGUE);
  }

  /** A copy, whose values are shared. */
  override clone(): BigJudyL<V> {
    return copyInto(new BigJudyL<V>(), this);
  }

  /** The name of the class. */
  override get [Symbol.toStringTag](): string {
    return 'BigJudyL';
  }
}

/** A sorted map whose keys are any numbers but NaN. As on `Map`, -0 is the key 0. */
export class FloatJudyL<V = unknown> extends LeanFloatJudyL<V> {
  /** A map of each key to the value at its index. Keys come in any order, and the last of equal ones wins. */
  static fromArrays<V>(keys: Iterable<number>, values: Iterable<V>): FloatJudyL<V> {
    return fillFromArrays(new FloatJudyL<V>(), keys, values);
  }

  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): FloatJudyL<V> {
    return loadArray(new FloatJudyL<V>(), bytes, options, CATALOGUE);
  }

  /** A read-only map over what `share` gave, with no copy. Other content gives a `FormatError`. */
  static fromShared<V = unknown>(buffer: SharedArrayBuffer): FloatJudyL<V> {
    return openShared(new FloatJudyL<V>(), buffer, CATALOGUE);
  }

  /** The content as bytes for `fromBytes`, which every later release can open. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return saveArray(this, options, CATALOGUE);
  }

  /** A snapshot for `fromShared` in other threads. The values must be numbers or Judy arrays. */
  share(): SharedArrayBuffer {
    return shareArray(this, CATALOGUE);
  }

  /** A copy, whose values are shared. */
  override clone(): FloatJudyL<V> {
    return copyInto(new FloatJudyL<V>(), this);
  }

  /** The name of the class. */
  override get [Symbol.toStringTag](): string {
    return 'FloatJudyL';
  }
}

/** A map whose keys are strings, sorted by code point. */
export class JudySL<V = unknown> extends LeanJudySL<V> {
  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): JudySL<V> {
    return loadArray(new JudySL<V>(), bytes, options, CATALOGUE);
  }

  /** A read-only map over what `share` gave, with no copy. Other content gives a `FormatError`. */
  static fromShared<V = unknown>(buffer: SharedArrayBuffer): JudySL<V> {
    return openShared(new JudySL<V>(), buffer, CATALOGUE);
  }

  /** The content as bytes for `fromBytes`, which every later release can open. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return saveArray(this, options, CATALOGUE);
  }

  /** A snapshot for `fromShared` in other threads. The values must be numbers or Judy arrays. */
  share(): SharedArrayBuffer {
    return shareArray(this, CATALOGUE);
  }

  /** A copy, whose values are shared. */
  override clone(): JudySL<V> {
    return copyInto(new JudySL<V>(), this);
  }

  /** The name of the class. */
  override get [Symbol.toStringTag](): string {
    return 'JudySL';
  }
}

/** An unordered map whose keys are strings. */
export class JudyHS<V = unknown> extends LeanJudyHS<V> {
  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): JudyHS<V> {
    return loadArray(new JudyHS<V>(), bytes, options, CATALOGUE);
  }

  /** A read-only map over what `share` gave, with no copy. Other content gives a `FormatError`. */
  static fromShared<V = unknown>(buffer: SharedArrayBuffer): JudyHS<V> {
    return openShared(new JudyHS<V>(), buffer, CATALOGUE);
  }

  /** The content as bytes for `fromBytes`, which every later release can open. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return saveArray(this, options, CATALOGUE);
  }

  /** A snapshot for `fromShared` in other threads. The values must be numbers or Judy arrays. */
  share(): SharedArrayBuffer {
    return shareArray(this, CATALOGUE);
  }

  /** A copy, whose values are shared. */
  override clone(): JudyHS<V> {
    return copyInto(new JudyHS<V>(), this);
  }

  /** The name of the class. */
  override get [Symbol.toStringTag](): string {
    return 'JudyHS';
  }
}

/** An unordered map whose keys are sequences of bytes. It copies them, and gives out copies. */
export class ByteJudyHS<V = unknown> extends LeanByteJudyHS<V> {
  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): ByteJudyHS<V> {
    return loadArray(new ByteJudyHS<V>(), bytes, options, CATALOGUE);
  }

  /** A read-only map over what `share` gave, with no copy. Other content gives a `FormatError`. */
  static fromShared<V = unknown>(buffer: SharedArrayBuffer): ByteJudyHS<V> {
    return openShared(new ByteJudyHS<V>(), buffer, CATALOGUE);
  }

  /** The content as bytes for `fromBytes`, which every later release can open. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return saveArray(this, options, CATALOGUE);
  }

  /** A snapshot for `fromShared` in other threads. The values must be numbers or Judy arrays. */
  share(): SharedArrayBuffer {
    return shareArray(this, CATALOGUE);
  }

  /** A copy, whose values are shared. */
  override clone(): ByteJudyHS<V> {
    return copyInto(new ByteJudyHS<V>(), this);
  }

  /** The name of the class. */
  override get [Symbol.toStringTag](): string {
    return 'ByteJudyHS';
  }
}

const CATALOGUE: Catalogue = {
  codecs: {
    [Kind.Judy1]: INTEGER_CODEC,
    [Kind.BigJudy1]: INTEGER_CODEC,
    [Kind.JudyL]: INTEGER_CODEC,
    [Kind.BigJudyL]: INTEGER_CODEC,
    [Kind.FloatJudyL]: INTEGER_CODEC,
    [Kind.JudySL]: TEXT_CODEC,
    [Kind.JudyHS]: HASH_CODEC,
    [Kind.ByteJudyHS]: HASH_CODEC,
  },
  classes: {
    [Kind.Judy1]: Judy1,
    [Kind.BigJudy1]: BigJudy1,
    [Kind.JudyL]: JudyL,
    [Kind.BigJudyL]: BigJudyL,
    [Kind.FloatJudyL]: FloatJudyL,
    [Kind.JudySL]: JudySL,
    [Kind.JudyHS]: JudyHS,
    [Kind.ByteJudyHS]: ByteJudyHS,
  },
};
