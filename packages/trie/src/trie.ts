import { checkedStrings, checkFunction, checkIterable, checkString } from './arguments.js';
import { Collection, everything, type Presenter } from './collection.js';
import { Stride } from './core/layout.js';
import { Tree } from './core/tree.js';
import { readKey } from './results.js';
import type { TrieIterator } from './trie-iterator.js';

/** A result of `Trie.fuzzy`. */
export interface FuzzyMatch {
  /** The stored key. */
  word: string;
  /** The fewest code points to insert, delete or replace to reach it. */
  distance: number;
}

const asWords: Presenter<string, FuzzyMatch> = {
  item: readKey,
  near: (word, distance) => ({ word, distance }),
};

/** A sorted set of strings with prefix, pattern, fuzzy and letter searches. */
export class Trie extends Collection<string, FuzzyMatch> {
  readonly #tree: Tree;

  /** A trie of these words, or an empty one. */
  constructor(words?: Iterable<string> | null) {
    const tree = new Tree(Stride.Set);
    super(tree, asWords);
    this.#tree = tree;
    if (words === undefined || words === null) return;
    checkIterable('words', words);
    for (const word of words) this.add(word);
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

  /** The words in code-point order. */
  values(): TrieIterator<string> {
    return this.keys();
  }

  /** `[word, word]` for each word, as `Set` gives. */
  entries(): TrieIterator<[string, string]> {
    return everything(this.#tree, (word) => [word, word]);
  }

  /** Calls back with each word in order, as `Set` does. */
  forEach(callback: (word: string, same: string, trie: this) => void, thisArg?: unknown): void {
    checkFunction('callback', callback);
    for (const word of this) callback.call(thisArg, word, word, this);
  }

  /** The name in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'Trie';
  }
}
