import {
  INCLUDES,
  INSPECT,
  type Inspect,
  type InspectOptions,
  save,
  show,
  type ToBytesOptions,
} from '@x/collections';
import { checkCount, checkObject, checkString } from './arguments.js';
import { storableOf } from './frozen/save.js';
import { ContinuationsGuide } from './guides/continuations.js';
import { FuzzyGuide } from './guides/fuzzy.js';
import type { Guide } from './guides/guide.js';
import { type LetterOptions, LettersGuide } from './guides/letters.js';
import { PatternGuide } from './guides/pattern.js';
import { PrefixGuide } from './guides/prefix.js';
import { everything, type Reader, Results, readKey } from './results.js';
import type { Source } from './source.js';
import type { TrieIterator } from './trie-iterator.js';
import { compareByCodePoint } from './unicode.js';

/** @internal What a value reads from, if it is one of this package's collections. */
export let sourceOf: (value: unknown) => Source | undefined;

/** @internal How a kind of collection presents what a search finds. */
export interface Presenter<Item, Near> {
  item: Reader<Item>;
  near(item: Item, distance: number): Near;
}

/** What all four classes share. An `Item` is a word in a set and `[key, value]` in a map. */
export abstract class Collection<Item, Near extends { distance: number }> {
  static {
    sourceOf = (value) =>
      typeof value === 'object' && value !== null && #source in value ? value.#source : undefined;
  }

  readonly #source: Source;
  readonly #present: Presenter<Item, Near>;

  /** @internal */
  constructor(source: Source, present: Presenter<Item, Near>) {
    this.#source = source;
    this.#present = present;
  }

  /** How many keys there are. */
  get size(): number {
    return this.#source.size;
  }

  /** Whether the key is stored. */
  has(key: string): boolean {
    checkString('key', key);
    return this.#source.has(key);
  }

  /** The keys in code-point order. */
  keys(): TrieIterator<string> {
    return everything(this.#source, readKey);
  }

  /** Everything, in code-point order. */
  [Symbol.iterator](): TrieIterator<Item> {
    return everything(this.#source, this.#present.item);
  }

  /** Everything whose key starts with the prefix, in order, as an array. */
  lookup(prefix: string = ''): Item[] {
    checkString('prefix', prefix);
    const { item } = this.#present;
    const walk = this.#source.walk(new PrefixGuide(prefix));
    const items: Item[] = [];
    while (walk.advance()) items.push(item(walk.key, walk.slot, this.#source));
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
    return this.#source.count(prefix);
  }

  /**
   * The distinct texts of up to `n` code points that follow the prefix, in order. A text is shorter
   * only where a key ends, so `''` is among them if the prefix is itself a key.
   */
  continuations(prefix: string = '', n: number = 1): string[] {
    checkString('prefix', prefix);
    checkCount('n', n, 0);
    if (n === 0) return this.#source.count(prefix) > 0 ? [''] : [];
    const guide = new ContinuationsGuide(prefix, n);
    this.#source.walk(guide).advance();
    // Second halves of pairs come last in the walk, but not among texts that start with them.
    return guide.found.sort(compareByCodePoint);
  }

  /** The longest key that starts the text, or `undefined`. */
  longestPrefixOf(text: string): Item | undefined {
    checkString('text', text);
    const source = this.#source;
    const key = source.longestPrefix(text);
    return key === undefined ? undefined : this.#present.item(key, source.find(key), source);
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
    const walk = this.#source.walk(guide);
    const found: Near[] = [];
    while (walk.advance()) {
      found.push(near(item(walk.key, walk.slot, this.#source), guide.distance(walk.level)));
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

  /** The stored form, which `fromBytes` opens. The same contents always give the same bytes. */
  toBytes(options?: ToBytesOptions): Uint8Array {
    return save(this, options, (value) => {
      const source = sourceOf(value);
      return source && storableOf(source);
    });
  }

  /** The name in `Object.prototype.toString`. */
  abstract get [Symbol.toStringTag](): string;

  /** @internal */
  [INCLUDES](value: unknown): boolean {
    return typeof value === 'string' && this.has(value);
  }

  /** @internal Shows the contents in Node's console, which cannot see private fields. */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, { ...options, depth }, inspect);
  }

  #search(guide: Guide): TrieIterator<Item> {
    return new Results(this.#source, guide, this.#present.item);
  }
}
