import { INCLUDES } from '@x/collections';
import type { Walker } from '../core/contents.js';
import { Address } from '../core/heap.js';
import { checkChangeable, contentsOf, deleteKey, replace, storeOf } from './forms.js';
import { Holder, heldBy, NO_ITEMS } from './holder.js';
import { readKey, WalkIterator } from './iterator.js';
import type { JudyIterator } from './judy-iterator.js';

/** The method that walks every key, and goes on when the array changes. */
export const WALK: unique symbol = Symbol('walk');

/** What every Judy array has, whether it is a map or a set. */
export abstract class Collection<K> extends Holder<K> {
  /** The number of keys. */
  get size(): number {
    return contentsOf(this).size;
  }

  /** Whether the key is present. */
  has(key: K): boolean {
    const held = heldBy(this);
    return (Array.isArray(held) ? contentsOf(this).find(key) : held.find(key)) !== Address.None;
  }

  /** Removes the key, and tells whether it was there. */
  delete(key: K): boolean {
    return deleteKey(this, key);
  }

  /** Removes every key and releases the memory. */
  clear(): void {
    checkChangeable(this);
    // A walk that is under way still refers to the store.
    storeOf(this)?.clear();
    replace(this, NO_ITEMS);
  }

  /** As `clear`, and gives the bytes that were in use. The array stays usable. */
  free(): number {
    const bytes = this.memUsed();
    this.clear();
    return bytes;
  }

  /**
   * Bytes in use by keys, values and nodes, in constant time. It leaves out spare room and the array's
   * own objects, and a value that is an object or another array counts only as its reference.
   */
  memUsed(): number {
    return contentsOf(this).bytesUsed;
  }

  /** The keys, lazily. */
  keys(): JudyIterator<K> {
    return new WalkIterator(this[WALK](), readKey);
  }

  /** @internal */
  abstract [WALK](): Walker<K>;

  /** @internal */
  [INCLUDES](value: unknown): boolean {
    return contentsOf(this).isKey(value) && this.has(value);
  }

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;
}
