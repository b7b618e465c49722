import { type FromBytesOptions, Kind, load, save, type ToBytesOptions } from '@x/collections';
import { checkIterable, checkString, indexWithin } from './arguments.js';
import { Automaton } from './frozen/automaton.js';
import { FrozenTrie } from './frozen-trie.js';
import { MapCollection } from './map-collection.js';
import { TrieMap } from './trie-map.js';

/** A `TrieMap` that cannot change, and answers straight from the bytes that `toBytes` gives. */
export class FrozenTrieMap<V> extends MapCollection<V> {
  readonly #automaton: Automaton;

  private constructor(automaton: Automaton) {
    if (!(automaton instanceof Automaton)) {
      throw new TypeError(
        'Make a FrozenTrieMap with FrozenTrieMap.from or .fromBytes, not with new',
      );
    }
    super(automaton);
    this.#automaton = automaton;
  }

  /** A frozen map of these entries, in any order. Values that need `encode` need `decode` too. */
  static from<V>(
    entries: Iterable<readonly [string, V]>,
    options?: ToBytesOptions & FromBytesOptions,
  ): FrozenTrieMap<V> {
    checkIterable('entries', entries);
    const map = entries instanceof TrieMap ? entries : new TrieMap(entries);
    return FrozenTrieMap.fromBytes(map.toBytes(options), options);
  }

  /** Checks the bytes of a saved map, and reads them in place. They must not change afterwards. */
  static fromBytes<V = unknown>(bytes: Uint8Array, options?: FromBytesOptions): FrozenTrieMap<V> {
    const loading = load(Kind.TrieMap, bytes, options);
    return new FrozenTrieMap(new Automaton(Kind.TrieMap, loading, frozenOf).check());
  }

  /** The entry at this place in sorted order, or `undefined`. A negative index counts from the end. */
  at(index: number): [string, V] | undefined {
    const place = indexWithin(index, this.#automaton.size);
    if (place < 0) return undefined;
    return [this.#automaton.keyAt(place), this.#automaton.valueAt(place) as V];
  }

  /** The key's place in sorted order, or -1. */
  indexOf(key: string): number {
    checkString('key', key);
    return this.#automaton.find(key);
  }

  /** The stored form. With no `encode`, values that were encoded stay as they are stored. */
  override toBytes(options?: ToBytesOptions): Uint8Array {
    if (options?.encode !== undefined) return super.toBytes(options);
    const { body } = this.#automaton;
    return save(this, options, () => ({
      kind: Kind.TrieMap,
      writeBody: ({ out }) => out.append(body),
    }));
  }

  /** Another frozen map over the same bytes. */
  clone(): FrozenTrieMap<V> {
    return new FrozenTrieMap(this.#automaton);
  }

  /** The name in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'FrozenTrieMap';
  }
}

/** A nested collection. The constructors are private to users, not to this package. */
function frozenOf(nested: Automaton): unknown {
  return Reflect.construct(nested.isMap ? FrozenTrieMap : FrozenTrie, [nested]);
}
