import { storeOf } from '../collections/collection.js';
import { OrderedMap } from '../collections/ordered-map.js';
import type { IntegerStore } from '../integer/store.js';

/** A sorted map of integer keys, which can also find the keys that it lacks. */
export abstract class IntegerMap<K, V> extends OrderedMap<K, V> {
  /** The lowest absent key, or the lowest at or above `from`. */
  firstEmpty(from: K = integerStoreOf(this).smallest): K | undefined {
    return integerStoreOf(this).absent(from, 1, true);
  }

  /** The lowest absent key above this one. */
  nextEmpty(key: K): K | undefined {
    return integerStoreOf(this).absent(key, 1, false);
  }

  /** The highest absent key, or the highest at or below `from`. */
  lastEmpty(from: K = integerStoreOf(this).largest): K | undefined {
    return integerStoreOf(this).absent(from, -1, true);
  }

  /** The highest absent key below this one. */
  prevEmpty(key: K): K | undefined {
    return integerStoreOf(this).absent(key, -1, false);
  }
}

function integerStoreOf<K, V>(map: IntegerMap<K, V>): IntegerStore<K> {
  return storeOf(map) as IntegerStore<K>;
}
