// A few keys are added or removed where they belong. For more, the set takes over a new tree.

import { checkChangeable, deleteKey, replace, seen } from '../collections/contents.js';
import { fillFromKeys } from '../collections/from-arrays.js';
import { heldBy } from '../collections/holder.js';
import { asSetLike, type Keys, keysOf } from './other-set.js';
import { isTinyBeside, isTwin, type JudySet, type SetAlgebra } from './set-algebra.js';

type Own<K> = SetAlgebra<K, JudySet<K>>;

export function addAll<K>(own: Own<K>, other: Keys): number {
  const { set } = own;
  checkChangeable(set);
  // Every key is checked before the first is added.
  const more = isTwin(set, other) ? other : fillFromKeys(own.empty(), keysOf(other) as Iterable<K>);
  if (!isTinyBeside(more, set)) return takeOver(own, own.union(more));
  const { size } = own;
  for (const key of more.keys()) seen(set, key);
  return own.size - size;
}

export function deleteAll<K>(own: Own<K>, other: Keys): number {
  const { set } = own;
  checkChangeable(set);
  const unwanted = isTwin(set, other) ? other : own.intersection(asSetLike(other));
  if (!isTinyBeside(unwanted, set)) return takeOver(own, own.difference(unwanted));
  const { size } = own;
  for (const key of unwanted.keys()) deleteKey(set, key);
  return size - own.size;
}

export function retainAll<K>(own: Own<K>, other: Keys): number {
  checkChangeable(own.set);
  return takeOver(own, own.intersection(asSetLike(other)));
}

/** Gives a set the contents of a new superset or subset of it, and tells how many keys changed. */
function takeOver<K>(own: Own<K>, result: JudySet<K>): number {
  const changed = Math.abs(result.size - own.size);
  if (changed > 0) replace(own.set, heldBy(result));
  return changed;
}
