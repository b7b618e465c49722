import { type FromBytesOptions, Kind, load, wrongArgument } from '@x/collections';
import { checkFunction, checkIterable, checkString } from './arguments.js';
import { sourceOf } from './collection.js';
import { Place, Stride } from './core/layout.js';
import { Store } from './core/store.js';
import { Tree } from './core/tree.js';
import { Automaton } from './frozen/automaton.js';
import { MapCollection } from './map-collection.js';
import { trieOf } from './trie.js';

/** A sorted map from strings, whose searches give `[key, value]`. */
export class TrieMap<V> extends MapCollection<V> {
  readonly #tree: Tree;

  /** A map of these entries, or an empty one. */
  constructor(entries?: Iterable<readonly [string, V]> | null) {
    const tree = new Tree(new Store(Stride.Map));
    super(tree);
    this.#tree = tree;
    if (entries === undefined || entries === null) return;
    checkIterable('entries', entries);
    for (const entry of entries) {
      if (typeof entry !== 'object' || entry === null) {
        throw wrongArgument('each entry', 'a [key, value] pair', entry);
      }
      this.set(entry[0], entry[1]);
    }
  }

  /** The map that `toBytes` saved. It keeps no hold on the bytes. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): TrieMap<V> {
    const loading = load(Kind.TrieMap, bytes, options);
    return mapOf(new Automaton(Kind.TrieMap, loading, mutableOf).check().toStore());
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
    const node = this.#tree.find(key);
    if (node !== Place.Nowhere) return this.#tree.valueAt(node) as V;
    const value = make(key);
    this.set(key, value);
    return value;
  }

  /** Removes the key, and tells whether it was there. */
  delete(key: string): boolean {
    checkString('key', key);
    return this.#tree.remove(key);
  }

  /** Removes every key and releases their memory. */
  clear(): void {
    this.#tree.clear();
  }

  /** A copy that changes apart from this one. The values themselves are shared. */
  clone(): TrieMap<V> {
    return mapOf(this.#tree.toStore());
  }

  /** The name in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'TrieMap';
  }
}

function mapOf<V>(store: Store): TrieMap<V> {
  const map = new TrieMap<V>();
  (sourceOf(map) as Tree).store = store;
  return map;
}

function mutableOf(nested: Automaton): unknown {
  return nested.isMap ? mapOf(nested.toStore()) : trieOf(nested.toStore());
}
