import type { IntegerStore } from '../integer/store.js';
import { addEntries, type Entries } from './map.js';
import { OrderedMap } from './ordered-map.js';

/** A sorted map of integer keys, which can also find the keys that it lacks. */
export abstract class IntegerMap<K, V> extends OrderedMap<K, V> {
  readonly #store: IntegerStore<K>;

  /** @internal */
  constructor(store: IntegerStore<K>, entries: Entries<K, V> | undefined) {
    super(store);
    this.#store = store;
    addEntries(this, entries);
  }

  /** The lowest absent key, or the lowest at or above `from`. */
  firstEmpty(from: K = this.#store.smallest): K | undefined {
    return this.#store.absent(from, 1, true);
  }

  /** The lowest absent key above this one. */
  nextEmpty(key: K): K | undefined {
    return this.#store.absent(key, 1, false);
  }

  /** The highest absent key, or the highest at or below `from`. */
  lastEmpty(from: K = this.#store.largest): K | undefined {
    return this.#store.absent(from, -1, true);
  }

  /** The highest absent key below this one. */
  prevEmpty(key: K): K | undefined {
    return this.#store.absent(key, -1, false);
  }
}
