// The maps share a file because a stored one may hold any other as a value, and must know them all.

import { damaged, type FromBytesOptions, Kind, type Loading, type MapLike } from '@x/collections';
import { BigJudy1, Judy1 } from './1/judy-1.js';
import { type Collection, copyInto, loadInto, storeOf } from './collections/collection.js';
import { HashedMap } from './collections/hashed-map.js';
import { IntegerMap } from './collections/integer-map.js';
import type { JudyIterator } from './collections/judy-iterator.js';
import { addEntries, type Entries, entriesOf } from './collections/map.js';
import { OrderedMap } from './collections/ordered-map.js';
import { loadBody } from './collections/stored.js';
import { Cell } from './core/cell.js';
import { ByteHashStore, TextHashStore } from './hs/store.js';
import { BigIntStore } from './integer/bigint-store.js';
import { NumberStore } from './integer/number-store.js';
import { TextStore } from './sl/store.js';

/** A sorted map whose keys are integers from 0 to 2^53 - 1. */
export class JudyL<V = unknown> extends IntegerMap<number, V> {
  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<number, V>) {
    super(new NumberStore(Cell.Bytes), entries);
  }

  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): JudyL<V> {
    return loadInto(new JudyL<V>(), bytes, options, readNested);
  }

  /** A copy, whose values are shared. */
  clone(): JudyL<V> {
    return copyInto(new JudyL<V>(), this);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'JudyL';
  }
}

/** A sorted map whose keys are bigints from 0 to 2^64 - 1. */
export class BigJudyL<V = unknown> extends IntegerMap<bigint, V> {
  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<bigint, V>) {
    super(new BigIntStore(Cell.Bytes), entries);
  }

  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): BigJudyL<V> {
    return loadInto(new BigJudyL<V>(), bytes, options, readNested);
  }

  /** A copy, whose values are shared. */
  clone(): BigJudyL<V> {
    return copyInto(new BigJudyL<V>(), this);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'BigJudyL';
  }
}

/** A map whose keys are strings, sorted by code point. */
export class JudySL<V = unknown> extends OrderedMap<string, V> {
  readonly #store: TextStore;

  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<string, V>) {
    const store = new TextStore();
    super(store);
    this.#store = store;
    addEntries(this, entries);
  }

  /** The entries whose keys start with these code points, lazily. */
  withPrefix(prefix: string): JudyIterator<[string, V]> {
    return entriesOf(this.#store, this.#store.walkPrefix(prefix));
  }

  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): JudySL<V> {
    return loadInto(new JudySL<V>(), bytes, options, readNested);
  }

  /** A copy, whose values are shared. */
  clone(): JudySL<V> {
    return copyInto(new JudySL<V>(), this);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'JudySL';
  }
}

/** An unordered map whose keys are strings. */
export class JudyHS<V = unknown> extends HashedMap<string, V> {
  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<string, V>) {
    super(new TextHashStore(), entries);
  }

  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): JudyHS<V> {
    return loadInto(new JudyHS<V>(), bytes, options, readNested);
  }

  /** A copy, whose values are shared. */
  clone(): JudyHS<V> {
    return copyInto(new JudyHS<V>(), this);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'JudyHS';
  }
}

/** An unordered map whose keys are sequences of bytes. It copies them, and gives out copies. */
export class ByteJudyHS<V = unknown> extends HashedMap<Uint8Array, V> {
  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<Uint8Array, V>) {
    super(new ByteHashStore(), entries);
  }

  /** The map that `toBytes` gave these bytes for. Any others give a `FormatError`. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): ByteJudyHS<V> {
    return loadInto(new ByteJudyHS<V>(), bytes, options, readNested);
  }

  /** A copy, whose values are shared. */
  clone(): ByteJudyHS<V> {
    return copyInto(new ByteJudyHS<V>(), this);
  }

  /** Whether the other is a map of just these keys, by their content, with the same values. */
  override equals(other: MapLike<Uint8Array>): boolean {
    if (!super.equals(other)) return false;
    if (other instanceof ByteJudyHS) return true;
    // A Map can have two arrays of one content.
    const distinct = new ByteJudyHS();
    for (const key of { [Symbol.iterator]: () => other.keys() }) distinct.seen(key);
    return distinct.size === this.size;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'ByteJudyHS';
  }
}

const CLASSES: Partial<Record<Kind, new () => Collection<unknown>>> = {
  [Kind.Judy1]: Judy1,
  [Kind.BigJudy1]: BigJudy1,
  [Kind.JudyL]: JudyL,
  [Kind.BigJudyL]: BigJudyL,
  [Kind.JudySL]: JudySL,
  [Kind.JudyHS]: JudyHS,
  [Kind.ByteJudyHS]: ByteJudyHS,
};

function readNested(kind: Kind, loading: Loading): unknown {
  const Class = CLASSES[kind];
  if (Class === undefined) throw damaged(`a value is of kind ${kind}, which is no Judy array`);
  const nested = new Class();
  loadBody(storeOf(nested), loading, readNested);
  return nested;
}
