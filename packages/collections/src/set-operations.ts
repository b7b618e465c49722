// The operations of `Set`, a key at a time. Where either side will do, they go through the smaller.
// The other set may change this one meanwhile, so each step comes where ECMAScript has it.

import { type SetLike, setRecord } from './set-like.js';

/** A result in the making. `add` throws for a key of the wrong kind. */
interface Draft<K> {
  add(key: K): unknown;
  delete(key: K): unknown;
  /** Goes on when a key is deleted. */
  keys(): Iterable<K>;
}

/** The set whose method was called, as it is at each moment. */
export interface OwnSet<K, Result> {
  readonly size: number;
  isKey(value: unknown): value is K;
  /** Unlike `has`, this takes anything: the other set may hold what could never be a key. */
  includes(value: unknown): value is K;
  keys(): Iterable<K>;
  copy(): Result;
  empty(): Result;
}

export function union<K, R extends Draft<K>>(own: OwnSet<K, R>, other: SetLike<unknown>): R {
  const keys = setRecord(other).keys();
  const result = own.copy();
  for (const key of keys) result.add(key as K);
  return result;
}

export function intersection<K, R extends Draft<K>>(own: OwnSet<K, R>, other: SetLike<unknown>): R {
  const result = own.empty();
  forEachInBoth(own, other, (key) => result.add(key));
  return result;
}

export function intersectionSize<K>(own: OwnSet<K, unknown>, other: SetLike<unknown>): number {
  let size = 0;
  forEachInBoth(own, other, () => size++);
  return size;
}

function forEachInBoth<K>(
  own: OwnSet<K, unknown>,
  other: SetLike<unknown>,
  visit: (key: K) => void,
): void {
  const record = setRecord(other);
  if (own.size <= record.size) {
    for (const key of own.keys()) if (record.has(key)) visit(key);
  } else {
    for (const key of record.keys()) if (own.includes(key)) visit(key);
  }
}

export function difference<K, R extends Draft<K>>(own: OwnSet<K, R>, other: SetLike<unknown>): R {
  const record = setRecord(other);
  const result = own.copy();
  if (own.size <= record.size) {
    for (const key of result.keys()) if (record.has(key)) result.delete(key);
  } else {
    for (const key of record.keys()) if (own.isKey(key)) result.delete(key);
  }
  return result;
}

export function symmetricDifference<K, R extends Draft<K>>(
  own: OwnSet<K, R>,
  other: SetLike<unknown>,
): R {
  const keys = setRecord(other).keys();
  const result = own.copy();
  for (const key of keys) {
    if (own.includes(key)) result.delete(key);
    else result.add(key as K);
  }
  return result;
}

export function isSubsetOf<K>(own: OwnSet<K, unknown>, other: SetLike<unknown>): boolean {
  const record = setRecord(other);
  return own.size <= record.size && !some(own.keys(), (key) => !record.has(key));
}

export function isSupersetOf<K>(own: OwnSet<K, unknown>, other: SetLike<unknown>): boolean {
  const record = setRecord(other);
  return own.size >= record.size && !some(record.keys(), (key) => !own.includes(key));
}

export function isDisjointFrom<K>(own: OwnSet<K, unknown>, other: SetLike<unknown>): boolean {
  const record = setRecord(other);
  return own.size <= record.size
    ? !some(own.keys(), record.has)
    : !some(record.keys(), (key) => own.includes(key));
}

export function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}
