import {
  type FromBytesOptions,
  INCLUDES,
  load,
  type ReadNested,
  save,
  type ToBytesOptions,
} from '@x/collections';
import { Address } from '../core/heap.js';
import type { Store } from '../core/store.js';
import { readKey, WalkIterator } from './iterator.js';
import type { JudyIterator } from './judy-iterator.js';
import { loadBody, storable } from './stored.js';

// Users would see a protected field, so each class keeps the store in a private one, with the type
// that it needs. The last class to do so adds the initial content, when every method can work.

/** The store behind a Judy array. */
export let storeOf: <K>(collection: Collection<K>) => Store<K>;

/** Whether the value is a Judy array. Unlike `instanceof`, this is not fooled by a proxy. */
export let isCollection: (value: unknown) => value is Collection<unknown>;

/** What every Judy array has, whether it is a map or a set. */
export abstract class Collection<K> {
  readonly #store: Store<K>;

  static {
    storeOf = (collection) => collection.#store;
    isCollection = (value): value is Collection<unknown> =>
      Object(value) === value && #store in (value as object);
  }

  /** @internal */
  constructor(store: Store<K>) {
    this.#store = store;
  }

  /** The number of keys. */
  get size(): number {
    return this.#store.size;
  }

  /** Whether the key is present. */
  has(key: K): boolean {
    return this.#store.find(key) !== Address.None;
  }

  /** Removes the key, and tells whether it was there. */
  delete(key: K): boolean {
    return this.#store.delete(key);
  }

  /** Removes every key and releases the memory. */
  clear(): void {
    this.#store.clear();
  }

  /** As `clear`, and gives the bytes that were in use. The array stays usable. */
  free(): number {
    const bytes = this.memUsed();
    this.clear();
    return bytes;
  }

  /** Bytes in use by keys, values and nodes, in constant time. An object counts as its reference. */
  memUsed(): number {
    return this.#store.bytesUsed;
  }

  /** The keys, lazily. */
  keys(): JudyIterator<K> {
    return new WalkIterator(this.#store.walk(), readKey);
  }

  /** The content as bytes for `fromBytes`, which every later release can open. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return save(this, options, (value) =>
      isCollection(value) ? storable(value.#store) : undefined,
    );
  }

  /** @internal */
  [INCLUDES](value: unknown): boolean {
    return this.#store.isKey(value) && this.has(value);
  }

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;
}

/** Makes an empty array a copy of another of its class. */
export function copyInto<T extends Collection<unknown>>(empty: T, original: T): T {
  storeOf(empty).copyFrom(storeOf(original));
  return empty;
}

/** Fills an empty array from its stored form. A map needs `readNested`. */
export function loadInto<T extends Collection<unknown>>(
  empty: T,
  bytes: Uint8Array,
  options?: FromBytesOptions,
  readNested?: ReadNested,
): T {
  const store = storeOf(empty);
  loadBody(store, load(store.kind, bytes, options), readNested);
  return empty;
}
