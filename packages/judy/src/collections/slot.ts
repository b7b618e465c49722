import type { Store } from '../core/store.js';

/** A handle on the value of one key. */
export interface Slot<V> {
  /** Reads and writes in place. Throws once a key has been added or removed since `slot`. */
  value: V;
}

export class CellSlot<V> implements Slot<V> {
  readonly #store: Store<unknown>;
  readonly #cell: number;
  readonly #version: number;

  constructor(store: Store<unknown>, cell: number) {
    this.#store = store;
    this.#cell = cell;
    this.#version = store.version;
  }

  get value(): V {
    return this.#store.read(this.#liveCell()) as V;
  }

  set value(value: V) {
    this.#store.write(this.#liveCell(), value);
  }

  #liveCell(): number {
    if (this.#version === this.#store.version) return this.#cell;
    throw new TypeError(
      'The slot is stale: keys were added or removed since. Call slot(key) again',
    );
  }
}
