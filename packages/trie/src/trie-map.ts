import { checkFunction, checkIterable, checkString, wrongType } from './arguments.js';
import { Collection, everything, type Presenter } from './collection.js';
import { findKey } from './core/descend.js';
import { Place, Stride } from './core/layout.js';
import { Tree } from './core/tree.js';
import type { FuzzyMatch } from './trie.js';
import type { TrieIterator } from './trie-iterator.js';

/** A result of `TrieMap.fuzzy`. */
export interface FuzzyEntry<V> extends FuzzyMatch {
  /** The value of `word`. */
  value: V;
}

const asEntries: Presenter<[string, unknown], FuzzyEntry<unknown>> = {
  item: (key, node, tree) => [key, tree.valueAt(node)],
  near: ([word, value], distance) => ({ word, distance, value }),
};

/** A sorted map from strings, whose searches give `[key, value]`. */
export class TrieMap<V> extends Collection<[string, V], FuzzyEntry<V>> {
  readonly #tree: Tree;

  /** A map of these entries, or an empty one. */
  constructor(entries?: Iterable<readonly [string, V]> | null) {
    const tree = new Tree(Stride.Map);
    super(tree, asEntries as Presenter<[string, V], FuzzyEntry<V>>);
    this.#tree = tree;
    if (entries === undefined || entries === null) return;
    checkIterable('entries', entries);
    for (const entry of entries) {
      if (typeof entry !== 'object' || entry === null) {
        throw wrongType('each entry', 'a [key, value] pair', entry);
      }
      this.set(entry[0], entry[1]);
    }
  }

  /** The value of the key, or `undefined`. */
  get(key: string): V | undefined {
    checkString('key', key);
    const node = findKey(this.#tree.store, key);
    return node === Place.Nowhere ? undefined : (this.#tree.valueAt(node) as V);
  }

  /** Stores the value under the key, in place of any that it had. */
  set(key: string, value: V): this {
    checkString('key', key);
    this.#tree.insert(key, value);
    return this;
  }

  /** The value of the key. An absent key is stored first, with this value. */
  getOrInsert(key: string, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of the key. An absent key is stored first, with the value that `make` gives for it. */
  getOrInsertComputed(key: string, make: (key: string) => V): V {
    checkString('key', key);
    checkFunction('make', make);
    const node = findKey(this.#tree.store, key);
    if (node !== Place.Nowhere) return this.#tree.valueAt(node) as V;
    const value = make(key);
    this.set(key, value);
    return value;
  }

  /** The values, in the order of their keys. */
  values(): TrieIterator<V> {
    return everything(this.#tree, (_key, node, tree) => tree.valueAt(node) as V);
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

  /** The name in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'TrieMap';
  }
}
