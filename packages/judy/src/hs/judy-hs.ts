import { addEntries, type Entries, JudyMap } from '../collections/map.js';
import type { Store } from '../core/store.js';
import { ByteHashStore, TextHashStore } from './store.js';

/** A Judy map that finds a key by its hash, and so has no order. */
abstract class HashedMap<K, V> extends JudyMap<K, V> {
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

/** An unordered map whose keys are strings. */
export class JudyHS<V = unknown> extends HashedMap<string, V> {
  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<string, V>) {
    super(new TextHashStore(), entries);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'JudyHS';
  }
}

/** An unordered map whose keys are sequences of bytes. It copies them, and gives out copies. */
export class ByteJudyHS<V = unknown> extends HashedMap<Uint8Array, V> {
  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<Uint8Array, V>) {
    super(new ByteHashStore(), entries);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'ByteJudyHS';
  }
}
