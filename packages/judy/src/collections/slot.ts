import type { Contents } from '../core/contents.js';

/** A handle on the value of one key. */
export interface Slot<V> {
  /** Reads and writes in place. Throws once a key has been added or removed since `slot`. */
  value: V;
}

export class CellSlot<V> implements Slot<V> {
  readonly #contents: Contents<unknown>;
  readonly #cell: number;
  readonly #version: number;

  constructor(contents: Contents<unknown>, cell: number) {
    this.#contents = contents;
    this.#cell = cell;
    this.#version = contents.version;
  }

  get value(): V {
    return this.#contents.read(this.#liveCell()) as V;
  }

  set value(value: V) {
    this.#contents.write(this.#liveCell(), value);
  }

  #liveCell(): number {
    if (this.#version === this.#contents.version) return this.#cell;
    throw new TypeError(
      'The slot is stale: keys were added or removed since. Call slot(key) again',
    );
  }
}
