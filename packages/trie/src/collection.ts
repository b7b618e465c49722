import {
  INCLUDES,
  INSPECT,
  type Inspect,
  type InspectOptions,
  save,
  show,
  type ToBytesOptions,
} from '@x/collections';
import { checkBoolean, checkCount, checkObject, checkPosition, checkString } from './arguments.js';
import { Cursor } from './cursor.js';
import { storableOf } from './frozen/save.js';
import { continuationsOf } from './guides/continuations.js';
import { FuzzyGuide } from './guides/fuzzy.js';
import type { Guide } from './guides/guide.js';
import { type LetterOptions, LettersGuide } from './guides/letters.js';
import { PatternGuide } from './guides/pattern.js';
import { PrefixGuide } from './guides/prefix.js';
import { type OccurrenceReader, Occurrences } from './occurrences.js';
import { sourceOfOtherCopy } from './other-copy.js';
import { everything, type Reader, Results, readKey } from './results.js';
import { type FoldOptions, type FuzzyOptions, foldingOf, unlessIndex } from './search-options.js';
import type { Source } from './source.js';
import type { TrieCursor } from './trie-cursor.js';
import type { TrieIterator } from './trie-iterator.js';

/** @internal What a value reads from, if it is one of this package's collections. */
export let sourceOf: (value: unknown) => Source | undefined;

/** @internal How a kind of collection presents what a search finds. */
export interface Presenter<Item, Near, Found> {
  item: Reader<Item>;
  near(item: Item, distance: number): Near;
  occurrence: OccurrenceReader<Found>;
}

/**
 * What all four classes share. An `Item` is a word in a set and `[key, value]` in a map. `Near` is a
 * result of `fuzzy`, `Found` one of `occurrences`, and `Value` what a cursor finds at a key.
 */
export abstract class Collection<Item, Near extends { distance: number }, Found, Value> {
  static {
    sourceOf = (value) =>
      typeof value === 'object' && value !== null && #source in value ? value.#source : undefined;
  }

  readonly #source: Source;
  readonly #present: Presenter<Item, Near, Found>;

  /** @internal */
  constructor(source: Source, present: Presenter<Item, Near, Found>) {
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
  withPrefix(prefix: string = '', options: FoldOptions = {}): TrieIterator<Item> {
    checkString('prefix', prefix);
    const folding = foldingOf(unlessIndex(options), this.#source);
    return this.#search(folding.wrap(new PrefixGuide(folding.textOf(prefix))));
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
    return continuationsOf(this.#source, prefix, n);
  }

  /** A cursor at the root, for a search of your own that goes a character at a time. */
  cursor(): TrieCursor<Value> {
    return new Cursor(this.#source);
  }

  /** The longest key that starts the text, or `undefined`. */
  longestPrefixOf(text: string): Item | undefined {
    checkString('text', text);
    const path = this.#source.path();
    for (let length = path.follow(0, text, 0); length >= 0; length--) {
      const slot = path.slotAt(length);
      if (slot >= 0) return this.#present.item(text.slice(0, length), slot, this.#source);
    }
    return undefined;
  }

  /** The keys that stand in the text from `start`, an index in UTF-16 units, shortest first. */
  prefixesOf(text: string, start: number = 0): Item[] {
    checkString('text', text);
    checkPosition('start', start, text);
    const { item } = this.#present;
    const path = this.#source.path();
    const items: Item[] = [];
    for (let length = 0, depth = path.follow(0, text, start); length <= depth; length++) {
      const slot = path.slotAt(length);
      if (slot >= 0) items.push(item(text.slice(start, start + length), slot, this.#source));
    }
    return items;
  }

  /**
   * Every key that stands anywhere in the text, lazily: by index, and then shortest first. At worst it
   * takes the length of the text times that of the longest key.
   */
  occurrences(text: string): TrieIterator<Found> {
    checkString('text', text);
    return new Occurrences(this.#source, text, this.#present.occurrence);
  }

  /** The keys that match, in order, lazily: `?` is one code point, `*` any run, and `\` escapes. */
  match(pattern: string, options: FoldOptions = {}): TrieIterator<Item> {
    checkString('pattern', pattern);
    const folding = foldingOf(unlessIndex(options), this.#source);
    return this.#search(folding.wrap(new PatternGuide(pattern, folding)));
  }

  /** The keys within this many edits of the word: nearest first, and then in order. */
  fuzzy(word: string, maxDistance: number, options: FuzzyOptions = {}): Near[] {
    checkString('word', word);
    checkCount('maxDistance', maxDistance, 0);
    const folding = foldingOf(options, this.#source);
    const { swaps = false } = options;
    checkBoolean('swaps', swaps);
    const { item, near } = this.#present;
    const guide = new FuzzyGuide(folding.codePointsOf(word), maxDistance, swaps);
    const walk = this.#source.walk(folding.wrap(guide));
    const found: Near[] = [];
    while (walk.advance()) {
      found.push(near(item(walk.key, walk.slot, this.#source), guide.distance));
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
      const source = value instanceof Collection ? sourceOf(value) : sourceOfOtherCopy(value);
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
