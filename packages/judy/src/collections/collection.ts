import { Address } from '../core/heap.js';
import type { Store } from '../core/store.js';
import { readKey, WalkIterator } from './iterator.js';
import type { JudyIterator } from './judy-iterator.js';

// Users would see a protected field, so each class keeps the store in a private one, with the type
// that it needs. The last class to do so adds the initial content, when every method can work.

/** What every Judy array has, whether it is a map or a set. */
export abstract class Collection<K> {
  readonly #store: Store<K>;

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

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;
}
