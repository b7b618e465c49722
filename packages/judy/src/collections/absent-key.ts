import { leaveSubtree, moveToAbsent } from '../integer/absent.js';
import type { IntegerStore, IntegerType } from '../integer/store.js';
import { includes, storeOf } from './forms.js';
import { FAMILY, type Holder } from './holder.js';

/** The nearest absent key above (`step` is 1) or below (-1), or with `inclusive`, `from` itself. */
export function absentKey<K>(
  array: Holder<K>,
  from: K,
  step: number,
  inclusive: boolean,
): K | undefined {
  const store = storeOf(array) as IntegerStore<K> | undefined;
  const found = store
    ? searchStore(store, from, step, inclusive)
    : searchList(array, from, step, inclusive);
  return array[FAMILY].keyType.isKey(found) ? found : undefined;
}

/** As `absentKey`, from a key, or if there is none, from the end that `step` leads away from. */
export function outermostAbsentKey<K>(
  array: Holder<K>,
  from: K | undefined,
  step: number,
): K | undefined {
  const { smallest, largest } = array[FAMILY].keyType as IntegerType<K>;
  return absentKey(array, from === undefined ? (step > 0 ? smallest : largest) : from, step, true);
}

function searchStore<K>(
  store: IntegerStore<K>,
  from: K,
  step: number,
  inclusive: boolean,
): unknown {
  const key = { high: store.high(from), low: store.low(from) };
  if (!inclusive && !leaveSubtree(key, 0, step)) return undefined;
  if (!moveToAbsent(store.heap.view, store.cellBytes, key, step)) return undefined;
  return store.join(key.high, key.low);
}

function searchList<K>(array: Holder<K>, from: K, step: number, inclusive: boolean): unknown {
  let key = array[FAMILY].keyType.toItem(from) as number | bigint;
  for (let isTaken = !inclusive || includes(array, key); isTaken; isTaken = includes(array, key)) {
    key = typeof key === 'bigint' ? key + BigInt(step) : key + step;
  }
  return key;
}
