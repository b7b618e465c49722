import { Address } from './heap.js';

/** Goes through keys one at a time. They may change between steps. */
export interface Walker<K> {
  /** Moves to the next key, if there is one. */
  advance(): boolean;
  key(): K;
  value(): unknown;
}

/**
 * What lies behind a public collection: a `Store`, or a `ShortList`. It leads from each key to the
 * cell of its value. A method that takes a key throws if it is not a valid one.
 */
export interface Contents<K> {
  readonly size: number;
  /** Changes whenever a cell may have moved, and when the collection gets other contents. */
  readonly version: number;
  readonly bytesUsed: number;
  /** Whether the value is a valid key. */
  isKey(value: unknown): value is K;
  /** The key's cell, or `Address.None`. */
  find(key: K): number;
  /** The key's cell. A key that was absent is added, with the value 0. */
  insert(key: K): number;
  /** Removes a key, and tells whether it was present. */
  delete(key: K): boolean;
  read(cell: number): unknown;
  write(cell: number, value: unknown): void;
  /** Goes through every key. */
  walk(): Walker<K>;
}

export function valueIn<K>(contents: Contents<K>, key: K): unknown {
  const cell = contents.find(key);
  return cell === Address.None ? undefined : contents.read(cell);
}

export function setIn<K>(contents: Contents<K>, key: K, value: unknown): void {
  contents.write(contents.insert(key), value);
}

/** Reads the key at any rank. It keeps that key, but cannot move again once the keys change. */
export interface Cursor<K> {
  /** Goes to the key that has `rank` keys before it, which must exist. */
  moveTo(rank: number): void;
  key(): K;
  readonly cell: number;
}

/** The ranks of a run of keys: the first, and the one after the last. */
export type Span = [start: number, end: number];

/** Contents whose keys are sorted. Every ordered search is a `rank`, a `moveTo`, or both. */
export interface SortedContents<K> extends Contents<K> {
  /** How many keys are below this one, or with `inclusive`, at or below it. */
  rank(key: K, inclusive: boolean): number;
  cursor(): Cursor<K>;
  /** Removes one key or more, from this rank on. */
  deleteSpan(start: number, count: number): void;
}

/** What a list keeps of a key: something that `<` puts in the order of the keys. */
export type Item = number | bigint | string;

/** One type of key, apart from any tree. */
export interface KeyType<K> {
  isKey(value: unknown): value is K;
  /** It throws if the key is not valid. */
  toItem(key: K): Item;
  fromItem(item: Item): K;
}
