import { absentKey, outermostAbsentKey } from './absent-key.js';
import { OrderedMap } from './ordered-map.js';

/** A sorted map of integer keys, which can also find the keys that it lacks. */
export abstract class IntegerMap<K, V> extends OrderedMap<K, V> {
  /** The lowest absent key, or the lowest at or above `from`. */
  firstEmpty(from?: K): K | undefined {
    return outermostAbsentKey(this, from, 1);
  }

  /** The lowest absent key above this one. */
  nextEmpty(key: K): K | undefined {
    return absentKey(this, key, 1, false);
  }

  /** The highest absent key, or the highest at or below `from`. */
  lastEmpty(from?: K): K | undefined {
    return outermostAbsentKey(this, from, -1);
  }

  /** The highest absent key below this one. */
  prevEmpty(key: K): K | undefined {
    return absentKey(this, key, -1, false);
  }
}
