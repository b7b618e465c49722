import { type FromBytesOptions, Kind, load } from '@x/collections';
import { checkedStrings, checkIterable, checkString } from './arguments.js';
import { sourceOf } from './collection.js';
import { Stride } from './core/layout.js';
import { Store } from './core/store.js';
import { Tree } from './core/tree.js';
import { Automaton } from './frozen/automaton.js';
import { SetCollection } from './set-collection.js';

/** A sorted set of strings with prefix, pattern, fuzzy and letter searches. */
export class Trie extends SetCollection<Trie> {
  readonly #tree: Tree;

  /** A trie of these words, or an empty one. */
  constructor(words?: Iterable<string> | null) {
    const tree = new Tree(new Store(Stride.Set));
    super(tree, trieOf);
    this.#tree = tree;
    if (words === undefined || words === null) return;
    checkIterable('words', words);
    for (const word of words) this.add(word);
  }

  /** The trie that `toBytes` saved. It keeps no hold on the bytes. */
  static fromBytes(bytes: Uint8Array, options?: FromBytesOptions): Trie {
    return trieOf(new Automaton(Kind.Trie, load(Kind.Trie, bytes, options)).check().toStore());
  }

  /** Stores the word. */
  add(word: string): this {
    checkString('word', word);
    this.#tree.insert(word);
    return this;
  }

  /** Stores all the words or, if it throws, none. Gives those that were new, in the order given. */
  addAll(words: Iterable<string>): string[] {
    const added: string[] = [];
    try {
      for (const word of checkedStrings('words', words)) {
        if (this.#tree.insert(word)) added.push(word);
      }
    } catch (error) {
      for (const word of added) this.#tree.remove(word);
      throw error;
    }
    return added;
  }

  /** Removes the words. Gives those that were there, in the order given. */
  deleteAll(words: Iterable<string>): string[] {
    return checkedStrings('words', words).filter((word) => this.#tree.remove(word));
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

  /** A copy that changes apart from this one. */
  clone(): Trie {
    return trieOf(this.#tree.toStore());
  }

  /** The name in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'Trie';
  }
}

/** @internal A trie that takes over the store. */
export function trieOf(store: Store): Trie {
  const trie = new Trie();
  (sourceOf(trie) as Tree).store = store;
  return trie;
}
