import { checkCount, checkObject, checkString } from './arguments.js';
import { countWithPrefix, findKey, longestPrefix } from './core/descend.js';
import { keyCount, Place } from './core/layout.js';
import type { Tree } from './core/tree.js';
import { Walk } from './core/walk.js';
import { FuzzyGuide } from './guides/fuzzy.js';
import type { Guide } from './guides/guide.js';
import { type LetterOptions, LettersGuide } from './guides/letters.js';
import { PatternGuide } from './guides/pattern.js';
import { PrefixGuide } from './guides/prefix.js';
import { type Reader, Results, readKey } from './results.js';
import type { TrieIterator } from './trie-iterator.js';

const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
}
type Inspect = (value: unknown, options: InspectOptions) => string;

/** @internal How a kind of collection presents what a search finds. */
export interface Presenter<Item, Near> {
  item: Reader<Item>;
  near(item: Item, distance: number): Near;
}

/** What `Trie` and `TrieMap` share. An `Item` is a word in one and `[key, value]` in the other. */
export abstract class Collection<Item, Near extends { distance: number }> {
  readonly #tree: Tree;
  readonly #present: Presenter<Item, Near>;

  /** @internal */
  constructor(tree: Tree, present: Presenter<Item, Near>) {
    this.#tree = tree;
    this.#present = present;
  }

  /** How many keys there are. */
  get size(): number {
    return keyCount(this.#tree.store.cells, Place.Root);
  }

  /** Whether the key is stored. */
  has(key: string): boolean {
    checkString('key', key);
    return findKey(this.#tree.store, key) !== Place.Nowhere;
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

  /** The keys in code-point order. */
  keys(): TrieIterator<string> {
    return everything(this.#tree, readKey);
  }

  /** Everything, in code-point order. */
  [Symbol.iterator](): TrieIterator<Item> {
    return everything(this.#tree, this.#present.item);
  }

  /** Everything whose key starts with the prefix, in order, as an array. */
  lookup(prefix: string = ''): Item[] {
    const items: Item[] = [];
    for (const item of this.withPrefix(prefix)) items.push(item);
    return items;
  }

  /** Everything whose key starts with the prefix, in order, lazily. */
  withPrefix(prefix: string = ''): TrieIterator<Item> {
    checkString('prefix', prefix);
    return this.#search(new PrefixGuide(prefix));
  }

  /** The prefix itself if it is stored, else the first key that starts with it, else `undefined`. */
  first(prefix: string = ''): Item | undefined {
    return this.withPrefix(prefix).next().value;
  }

  /** How many keys start with the prefix, without visiting them. */
  count(prefix: string = ''): number {
    checkString('prefix', prefix);
    return countWithPrefix(this.#tree.store, prefix);
  }

  /** The longest key that starts the text, or `undefined`. */
  longestPrefixOf(text: string): Item | undefined {
    checkString('text', text);
    const tree = this.#tree;
    const key = longestPrefix(tree.store, text);
    return key === undefined ? undefined : this.#present.item(key, findKey(tree.store, key), tree);
  }

  /** The keys that match, in order, lazily: `?` is one code point, `*` any run, and `\` escapes. */
  match(pattern: string): TrieIterator<Item> {
    checkString('pattern', pattern);
    return this.#search(new PatternGuide(pattern));
  }

  /** The keys within this Levenshtein distance of the word: nearest first, and then in order. */
  fuzzy(word: string, maxDistance: number): Near[] {
    checkString('word', word);
    checkCount('maxDistance', maxDistance, 0);
    const { item, near } = this.#present;
    const guide = new FuzzyGuide(word, maxDistance);
    const walk = new Walk(this.#tree, guide);
    const found: Near[] = [];
    while (walk.advance()) {
      found.push(near(item(walk.key, walk.node, walk.tree), guide.distance(walk.level)));
    }
    return found.sort((a, b) => a.distance - b.distance);
  }

  /** The keys that can be spelled using each of the letters at most once, in order, lazily. */
  fromLetters(letters: string, options: LetterOptions = {}): TrieIterator<Item> {
    checkString('letters', letters);
    checkObject('options', options);
    const { blanks = 0 } = options;
    checkCount('blanks', blanks, 0);
    return this.#search(new LettersGuide(letters, blanks));
  }

  /** The name in `Object.prototype.toString`. */
  abstract get [Symbol.toStringTag](): string;

  /** @internal Shows the contents in Node's console, which cannot see private fields. */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const name = this[Symbol.toStringTag];
    if (depth !== null && depth < 0) return `[${name}]`;
    const shown: Item[] = [];
    for (const item of this) {
      if (shown.length >= (options.maxArrayLength ?? Infinity)) break;
      shown.push(item);
    }
    const more = shown.length < this.size ? ` and ${this.size - shown.length} more` : '';
    return `${name}(${this.size}) ${inspect(shown, { ...options, depth })}${more}`;
  }

  #search(guide: Guide): TrieIterator<Item> {
    return new Results(new Walk(this.#tree, guide), this.#present.item);
  }
}

/** @internal Reads every key of the tree, in order, lazily. */
export function everything<Result>(tree: Tree, read: Reader<Result>): TrieIterator<Result> {
  return new Results(new Walk(tree, new PrefixGuide('')), read);
}
