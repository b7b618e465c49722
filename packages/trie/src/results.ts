import type { Tree } from './core/tree.js';
import type { Walk } from './core/walk.js';

/** Turns a stored key and its node into what the caller sees. */
export type Reader<Result> = (key: string, node: number, tree: Tree) => Result;

/** Reads the key alone. */
export function readKey(key: string): string {
  return key;
}

/**
 * The results of a walk, lazily. Like the iterators of `Set` and `Map`, and unlike a generator, it
 * can go on after a loop breaks out of it.
 */
export class Results<Result> implements IterableIterator<Result> {
  static {
    // Brings `take`, `map` and the other iterator helpers wherever the runtime has them.
    const arrayIterator = Object.getPrototypeOf([].values());
    Object.setPrototypeOf(Results.prototype, Object.getPrototypeOf(arrayIterator));
  }

  readonly #walk: Walk;
  readonly #read: Reader<Result>;

  constructor(walk: Walk, read: Reader<Result>) {
    this.#walk = walk;
    this.#read = read;
  }

  next(): IteratorResult<Result, undefined> {
    const walk = this.#walk;
    if (!walk.advance()) return { value: undefined, done: true };
    return { value: this.#read(walk.key, walk.node, walk.tree), done: false };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
