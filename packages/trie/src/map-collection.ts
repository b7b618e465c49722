import { type MapLike, sameEntries } from '@x/collections';
import { checkCount, checkFunction, checkString } from './arguments.js';
import { Collection, type Presenter, sourceOf } from './collection.js';
import { completions, topEntries } from './completions.js';
import type { FuzzyEntry, OccurrenceEntry } from './matches.js';
import { everything, readValue } from './results.js';
import { type CompleteOptions, foldingOf } from './search-options.js';
import type { Source } from './source.js';
import type { TrieIterator } from './trie-iterator.js';

const asEntries: Presenter<[string, unknown], FuzzyEntry<unknown>, OccurrenceEntry<unknown>> = {
  item: (key, slot, source) => [key, source.valueAt(slot)],
  near: ([word, value], distance) => ({ word, distance, value }),
  occurrence: (word, index, slot, source) => ({ word, index, value: source.valueAt(slot) }),
};

/** What `TrieMap` and `FrozenTrieMap` share. */
export abstract class MapCollection<V> extends Collection<
  [string, V],
  FuzzyEntry<V>,
  OccurrenceEntry<V>,
  V
> {
  readonly #source: Source;

  /** @internal */
  constructor(source: Source) {
    super(source, asEntries as Presenter<[string, V], FuzzyEntry<V>, OccurrenceEntry<V>>);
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

  /**
   * The `k` entries with the highest values among those with the prefix, without visiting them all.
   * The highest is first, ties are in key order, and NaN is last. Every value must be a number.
   */
  top(prefix: string, k: number): [string, V][] {
    checkString('prefix', prefix);
    checkCount('k', k, 0);
    return topEntries(this.#source, prefix, k) as [string, V][];
  }

  /**
   * The keys that start with the typed text, or with something within `typos` edits of it: fewest
   * edits first, and then as `top` orders them. Every value must be a number.
   */
  complete(typed: string, options: CompleteOptions = {}): FuzzyEntry<V>[] {
    checkString('typed', typed);
    const folding = foldingOf(options, this.#source);
    const { limit = 10, typos = 0 } = options;
    checkCount('limit', limit, 0);
    checkCount('typos', typos, 0);
    return completions(this.#source, typed, { limit, typos, folding }) as FuzzyEntry<V>[];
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
