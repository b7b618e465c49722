import type { Walker } from '../core/contents.js';

/** Gives what `read` makes of each step of a walk. Like a Map's iterator, it survives a `break`. */
export class WalkIterator<K, T> implements IterableIterator<T> {
  #walker: Walker<K> | undefined;
  readonly #read: (walker: Walker<K>) => T;

  constructor(walker: Walker<K>, read: (walker: Walker<K>) => T) {
    this.#walker = walker;
    this.#read = read;
  }

  next(): IteratorResult<T, undefined> {
    if (this.#walker?.advance()) return { value: this.#read(this.#walker), done: false };
    this.#walker = undefined;
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Where the runtime has iterator helpers, such as `take` and `toArray`, this is where they live.
const iteratorPrototype: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
Object.setPrototypeOf(WalkIterator.prototype, iteratorPrototype);

export function readKey<K>(walker: Walker<K>): K {
  return walker.key();
}

export function readValue<V>(walker: Walker<unknown>): V {
  return walker.value() as V;
}

export function readEntry<K, V>(walker: Walker<K>): [K, V] {
  return [walker.key(), walker.value() as V];
}
