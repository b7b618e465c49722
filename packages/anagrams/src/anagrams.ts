import type { AnagramIterator } from './anagram-iterator.js';
import { Cascade } from './lexicon/cascade.js';
import { arrayOf, chunksFor, countOf, iterate } from './listing/results.js';
import { lettersOf, Request } from './query/request.js';
import { type FinderSettings, finderSettings, querySettings } from './query/settings.js';
import { best } from './ranking/best.js';
import type { LanguageOf } from './ranking/language.js';
import { languageOfLists } from './ranking/list-language.js';
import { checkOptions } from './support/checks.js';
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
import { wordsFor } from './words/words.js';

const DEFAULT_BEST = 20n;

/**
 * Finds the anagrams of phrases: the multisets of listed words that use exactly a phrase's letters.
 * Searches are independent, so any number of them may be open at once.
 */
export class Anagrams {
  readonly #settings: FinderSettings;
  readonly #clean: Clean;
  readonly #cascade: Cascade;
  readonly #languageOf: LanguageOf;

  /** `words` is one list, or an array of lists in which each adds to those before it. */
  constructor(words: WordSource, options?: AnagramsOptions);
  /** @internal With a language to rank by, in place of what the lists themselves say. */
  constructor(words: WordSource, options: AnagramsOptions, languageOf: LanguageOf);
  constructor(
    words: WordSource,
    options: AnagramsOptions = {},
    languageOf: LanguageOf = languageOfLists,
  ) {
    checkOptions('options', options);
    this.#settings = finderSettings(options);
    this.#clean = createClean(options);
    this.#cascade = new Cascade(words, this.#clean, options.clean === undefined);
    this.#languageOf = languageOf;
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
    return countOf(request, request.sufficientList());
  }

  /** The most natural anagrams, best first; 20 unless `maxResults` says otherwise. */
  best(phrase: string, query: Query = {}): RankedAnagram[] {
    const request = this.#request(phrase, query, DEFAULT_BEST);
    return best(request, request.search(request.widestList()), this.#languageOf);
  }

  /** The words that fit in the phrase beside any included ones; with `strict`, in some anagram. */
  words(phrase: string, query: WordsQuery = {}): string[] {
    return wordsFor(this.#request(phrase, query), this.#languageOf);
  }

  /** A string that is equal for two phrases exactly when they have the same letters. */
  key(phrase: string): string {
    return letterKey(lettersOf(phrase, this.#clean));
  }

  #request(phrase: string, query: Query, defaultMaxResults?: bigint): Request {
    const settings = querySettings(query, this.#settings, defaultMaxResults);
    return new Request(phrase, settings, this.#cascade, this.#clean);
  }
}
