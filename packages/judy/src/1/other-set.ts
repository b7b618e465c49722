import { type SetLike, setRecord } from '@x/collections';
import { isIterableObject } from '../collections/arguments.js';

/** What the operations that `Set` lacks take: anything like a set, or any iterable of keys. */
export type Keys = SetLike<unknown> | Iterable<unknown>;

function isPlainIterable(other: Keys): other is Iterable<unknown> {
  return isIterableObject(other) && !('has' in other);
}

export function asSetLike(other: Keys): SetLike<unknown> {
  return isPlainIterable(other) ? new Set(other) : other;
}

export function keysOf(other: Keys): Iterable<unknown> {
  return isPlainIterable(other) ? other : setRecord(other).keys();
}
