// A few keys are added or removed where they belong. For more, the set takes over a new tree.

import { setRecord } from '@x/collections';
import { checkChangeable, deleteKey, replace, seen } from '../collections/forms.js';
import { fillFromKeys } from '../collections/from-arrays.js';
import { heldBy } from '../collections/holder.js';
import { asSet, isSameClass, type JudySet, type Keys, storedKeysOf } from './other-set.js';
import { isTinyBeside, type SetAlgebra } from './set-algebra.js';

type Own<K> = SetAlgebra<K, JudySet<K>>;

export function addAll<K>(own: Own<K>, given: Keys): number {
  const { set } = own;
  checkChangeable(set);
  const other = asSet(own.empty, given);
  // Every key is checked before the first is added.
  const more = isSameClass(set, other) ? other : fillFromKeys(own.empty(), setRecord(other).keys());
  if (!isTinyBeside(more, set)) return takeOver(own, own.union(more));
  const { size } = own;
  for (const key of storedKeysOf(more).keys()) seen(set, key);
  return own.size - size;
}

export function deleteAll<K>(own: Own<K>, given: Keys): number {
  const { set } = own;
  checkChangeable(set);
  const other = asSet(own.empty, given);
  const unwanted = isSameClass(set, other) ? other : own.intersection(other);
  if (!isTinyBeside(unwanted, set)) return takeOver(own, own.difference(unwanted));
  const { size } = own;
  for (const key of storedKeysOf(unwanted).keys()) deleteKey(set, key);
  return size - own.size;
}

export function retainAll<K>(own: Own<K>, given: Keys): number {
  checkChangeable(own.set);
  return takeOver(own, own.intersection(asSet(own.empty, given)));
}

/** Gives a set the contents of a new superset or subset of it, and tells how many keys changed. */
function takeOver<K>(own: Own<K>, result: JudySet<K>): number {
  const changed = Math.abs(result.size - own.size);
  if (changed > 0) replace(own.set, heldBy(result));
  return changed;
}
