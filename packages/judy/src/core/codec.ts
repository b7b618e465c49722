import type { ByteReader, ByteWriter } from '@x/collections';
import type { Walker } from './contents.js';
import type { Store } from './store.js';

/** The value of the key that has this index in the stored form. */
export type ValueAt = (index: number) => unknown;

/**
 * How one class of store goes into bytes and comes out of them. It stands apart from the store, so
 * that a lean map need not bring it.
 */
export interface Codec<S extends Store<unknown> = Store<unknown>> {
  /** Writes the keys in their stored form, and gives a way to walk them in that order. */
  saveKeys(store: S, out: ByteWriter): () => Walker<unknown>;
  /** Builds an empty store's tree from `count` stored keys. `settle` must follow. */
  loadKeys(store: S, keys: ByteReader, count: number, valueAt: ValueAt): void;
  /** The same bytes from a few sorted keys, and back, with no tree. An index has many such arrays. */
  writeList?(blank: S, keys: unknown[], out: ByteWriter): void;
  readList?(blank: S, stored: ByteReader, count: number): unknown[];
  /** What a snapshot needs of a store that has more than its heap and its values. */
  shareRest?(store: S): ArrayBufferView[];
  /** Makes a store read those parts where they lie in a snapshot. */
  openRest?(store: S, parts: DataView[]): void;
}
