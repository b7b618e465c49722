import type { Guide } from './guides/guide.js';
import { PrefixGuide } from './guides/prefix.js';
import type { Source } from './source.js';
import type { TrieIterator } from './trie-iterator.js';
import type { Walk } from './walk.js';

/** Turns a stored key and its slot into what the caller sees. */
export type Reader<Result> = (key: string, slot: number, source: Source) => Result;

/** Reads the key alone. */
export function readKey(key: string): string {
  return key;
}

/** Reads the value alone. */
export function readValue(_key: string, slot: number, source: Source): unknown {
  return source.valueAt(slot);
}

/** Reads every key of the source, in order, lazily. */
export function everything<Result>(source: Source, read: Reader<Result>): TrieIterator<Result> {
  return new Results(source, new PrefixGuide(''), read);
}

/** Gives a class of iterators `take`, `map` and the other helpers, wherever the runtime has them. */
export function inheritIteratorHelpers(prototype: object): void {
  const arrayIterator = Object.getPrototypeOf([].values());
  Object.setPrototypeOf(prototype, Object.getPrototypeOf(arrayIterator));
}

/**
 * The results of a walk, lazily. Like the iterators of `Set` and `Map`, and unlike a generator, it
 * can go on after a loop breaks out of it.
 */
export class Results<Result> implements IterableIterator<Result> {
  static {
    inheritIteratorHelpers(Results.prototype);
  }

  readonly #source: Source;
  readonly #walk: Walk;
  readonly #read: Reader<Result>;

  constructor(source: Source, guide: Guide, read: Reader<Result>) {
    this.#source = source;
    this.#walk = source.walk(guide);
    this.#read = read;
  }

  next(): IteratorResult<Result, undefined> {
    const walk = this.#walk;
    if (!walk.advance()) return { value: undefined, done: true };
    return { value: this.#read(walk.key, walk.slot, this.#source), done: false };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
