import { buildFromArrays } from '../integer/bulk.js';
import type { IntegerStore } from '../integer/store.js';
import { arrayOf } from './arguments.js';
import { adopt, seen } from './contents.js';
import { FAMILY, type Holder } from './holder.js';

/** Fills an empty set from keys in any order. */
export function fillFromKeys<K, T extends Holder<K>>(empty: T, given: Iterable<K>): T {
  const keys = arrayOf('The keys', given);
  if (keys.length > empty[FAMILY].keyType.mostListed) return built(empty, keys);
  for (let index = 0; index < keys.length; index++) seen(empty, keys[index]);
  return empty;
}

/** Fills an empty map of integer or float keys. The last value of a key wins. */
export function fillFromArrays<K, T extends Holder<K>>(
  empty: T,
  givenKeys: Iterable<K>,
  givenValues: Iterable<unknown>,
): T {
  const keys = arrayOf('The keys', givenKeys);
  const values = arrayOf('The values', givenValues);
  if (keys.length === values.length) return built(empty, keys, values);
  throw new RangeError(
    `There must be as many values as keys, ${keys.length}, not ${values.length}`,
  );
}

function built<K, T extends Holder<K>>(
  empty: T,
  keys: ArrayLike<K>,
  values?: ArrayLike<unknown>,
): T {
  const store = empty[FAMILY].newStore() as IntegerStore<K>;
  buildFromArrays(store, keys, values);
  return adopt(empty, store);
}
