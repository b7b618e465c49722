import { type MapLike, sameEntries } from '@x/collections';
import { checkFunction, checkString } from './arguments.js';
import { Collection, type Presenter, sourceOf } from './collection.js';
import { everything, readValue } from './results.js';
import type { FuzzyMatch } from './set-collection.js';
import type { Source } from './source.js';
import type { TrieIterator } from './trie-iterator.js';

/** A result of `fuzzy` on a map. */
export interface FuzzyEntry<V> extends FuzzyMatch {
  /** The value of `word`. */
  value: V;
}

const asEntries: Presenter<[string, unknown], FuzzyEntry<unknown>> = {
  item: (key, slot, source) => [key, source.valueAt(slot)],
  near: ([word, value], distance) => ({ word, distance, value }),
};

/** What `TrieMap` and `FrozenTrieMap` share. */
export abstract class MapCollection<V> extends Collection<[string, V], FuzzyEntry<V>> {
  readonly #source: Source;

  /** @internal */
  constructor(source: Source) {
    super(source, asEntries as Presenter<[string, V], FuzzyEntry<V>>);
    this.#source = source;
  }

  /** The value of the key, or `undefined`. */
  get(key: string): V | undefined {
    checkString('key', key);
    const slot = this.#source.find(key);
    return slot < 0 ? undefined : (this.#source.valueAt(slot) as V);
  }

  /** The values, in the order of their keys. */
  values(): TrieIterator<V> {
    return everything(this.#source, readValue) as TrieIterator<V>;
  }

  /** `[key, value]` for each key, in code-point order. */
  entries(): TrieIterator<[string, V]> {
    return this[Symbol.iterator]();
  }

  /** Calls back with each value and key in order, as `Map` does. */
  forEach(callback: (value: V, key: string, map: this) => void, thisArg?: unknown): void {
    checkFunction('callback', callback);
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /** Whether the other is a map, of any class, with just these keys and, by `Object.is`, values. */
  equals(other: MapLike<unknown>): boolean {
    const source = this.#source;
    // A frozen map makes its object values anew at each read, yet equals itself and its clones.
    if (sourceOf(other) === source) return true;
    const includes = (key: unknown): key is string => typeof key === 'string' && source.has(key);
    return sameEntries({ size: source.size, includes, get: (key) => this.get(key) }, other);
  }
}
