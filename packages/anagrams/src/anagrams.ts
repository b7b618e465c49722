import type { AnagramIterator } from './anagram-iterator.js';
import { checkOptions } from './checks.js';
import { Cascade } from './lexicon/cascade.js';
import { arrayOf, chunksFor, countOf, iterate } from './listing/results.js';
import { best } from './ranking/best.js';
import { type LanguageOf, languageOfLists } from './ranking/language.js';
import { lettersOf, Request } from './request.js';
import { type FinderSettings, finderSettings, querySettings } from './settings.js';
import { type Clean, createClean } from './text/clean.js';
import { letterKey } from './text/letters.js';
import type {
  AnagramsOptions,
  ChunksQuery,
  Query,
  RankedAnagram,
  WordSource,
  WordsQuery,
} from './types.js';
import { wordsFor } from './words.js';

const DEFAULT_BEST = 20n;

/** Finders that rank by more than their lists. Kept here, so that it is no part of the interface. */
export const languages: WeakMap<Anagrams, LanguageOf> = new WeakMap();

/**
 * Finds the anagrams of phrases: the multisets of listed words that use exactly a phrase's letters.
 * Searches are independent, so any number of them may be open at once.
 */
export class Anagrams {
  readonly #settings: FinderSettings;
  readonly #clean: Clean;
  readonly #cascade: Cascade;
  /** Whoever shows the best anagrams wants their total next, and ranking has usually found it. */
  #lastRanked: { signature: string; total: bigint | undefined } | undefined;

  /** `words` is one list, or an array of lists in which each adds to those before it. */
  constructor(words: WordSource, options: AnagramsOptions = {}) {
    checkOptions('options', options);
    this.#settings = finderSettings(options);
    this.#clean = createClean(options);
    this.#cascade = new Cascade(words, this.#clean, options.clean === undefined);
  }

  /** The number of lists in the cascade, without those that add no word. */
  get lists(): number {
    return this.#cascade.size;
  }

  /** All the anagrams, or a page of them. Throws `SearchLimitError` if they pass `maxMemory`. */
  anagrams(phrase: string, query: Query = {}): string[][] {
    return arrayOf(this.#request(phrase, query));
  }

  /** The anagrams one by one: all that the first list allows, then what each later list adds. */
  iterator(phrase: string, query: Query = {}): AnagramIterator<string[]> {
    return iterate(this.#request(phrase, query));
  }

  /** The anagrams as UTF-8 lines, many whole lines to a chunk. This is the fastest way to list. */
  chunks(phrase: string, query: ChunksQuery = {}): AnagramIterator<Uint8Array> {
    return chunksFor(this.#request(phrase, query));
  }

  /** Exactly how many anagrams there are, without listing them. */
  count(phrase: string, query: Query = {}): bigint {
    const request = this.#request(phrase, query);
    const list = request.sufficientList();
    const known = this.#lastRanked?.signature === request.signature(list);
    return (known ? this.#lastRanked?.total : undefined) ?? countOf(request, list);
  }

  /** The most natural anagrams, best first; 20 unless `maxResults` says otherwise. */
  best(phrase: string, query: Query = {}): RankedAnagram[] {
    const request = this.#request(phrase, query, DEFAULT_BEST);
    const list = request.widestList();
    const search = request.search(list);
    const ranked = best(request, search, this.#language);
    this.#lastRanked = { signature: request.signature(list), total: search.quickTotal };
    return ranked;
  }

  /** The words that fit in the phrase beside any included ones; with `strict`, in some anagram. */
  words(phrase: string, query: WordsQuery = {}): string[] {
    return wordsFor(this.#request(phrase, query), this.#language);
  }

  /** A string that is equal for two phrases exactly when they have the same letters. */
  key(phrase: string): string {
    return letterKey(lettersOf(phrase, this.#clean));
  }

  get #language(): LanguageOf {
    return languages.get(this) ?? languageOfLists;
  }

  #request(phrase: string, query: Query, defaultMaxResults?: bigint): Request {
    const settings = querySettings(query, this.#settings, defaultMaxResults);
    return new Request(phrase, settings, this.#cascade, this.#clean);
  }
}
