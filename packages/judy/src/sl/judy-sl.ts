import type { JudyIterator } from '../collections/judy-iterator.js';
import { addEntries, type Entries, entriesOf } from '../collections/map.js';
import { OrderedMap } from '../collections/ordered-map.js';
import { TextStore } from './store.js';

/** A map whose keys are strings, sorted by code point. */
export class JudySL<V = unknown> extends OrderedMap<string, V> {
  readonly #store: TextStore;

  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<string, V>) {
    const store = new TextStore();
    super(store);
    this.#store = store;
    addEntries(this, entries);
  }

  /** The entries whose keys start with these code points, lazily. */
  withPrefix(prefix: string): JudyIterator<[string, V]> {
    return entriesOf(this.#store, this.#store.walkPrefix(prefix));
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'JudySL';
  }
}
