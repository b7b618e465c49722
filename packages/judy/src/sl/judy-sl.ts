import { type Entries, entriesOf } from '../collections/map.js';
import { OrderedMap } from '../collections/ordered-map.js';
import { TextStore } from './store.js';

/** A map whose keys are strings, sorted by code point. */
export class JudySL<V = unknown> extends OrderedMap<string, V> {
  readonly #store: TextStore;

  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<string, V>) {
    const store = new TextStore();
    super(store, entries);
    this.#store = store;
  }

  /** The entries whose keys start with these code points, lazily. */
  withPrefix(prefix: string): IterableIterator<[string, V]> {
    return entriesOf(this.#store, this.#store.walkPrefix(prefix));
  }
}
