import type { Store } from '../core/store.js';
import { addEntries, type Entries, JudyMap } from './map.js';

/** A Judy map that finds a key by its hash, and so has no order. */
export abstract class HashedMap<K, V> extends JudyMap<K, V> {
  readonly #store: Store<K>;

  /** @internal */
  constructor(store: Store<K>, entries: Entries<K, V> | undefined) {
    super(store);
    this.#store = store;
    addEntries(this, entries);
  }

  /** Whether the key was there already. If not, it is added with the value 0. */
  seen(key: K): boolean {
    return this.#store.seen(key);
  }
}
