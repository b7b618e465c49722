import type { AnagramIterator } from './anagram-iterator.js';
import { Cascade } from './lexicon/cascade.js';
import { arrayOf, chunksFor, countOf, iterate } from './listing/results.js';
import { idleInConstructor, idleInQuery, type Method } from './query/idle-options.js';
import { lettersOf, Request } from './query/request.js';
import { type FinderSettings, finderSettings, querySettings } from './query/settings.js';
import { best } from './ranking/best.js';
import { checkOptions } from './support/checks.js';
import { type Clean, createClean } from './text/clean.js';
import { letterKey } from './text/letters.js';
import type {
  AnagramsOptions,
  ChunksQuery,
  Notice,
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
  /** Notes on the constructor's options, if it had no listener. Each query's then gets them. */
  readonly #untold: Notice[] = [];

  /** `words` is one list, or an array of lists in which each adds to those before it. */
  constructor(words: WordSource, options: AnagramsOptions = {}) {
    checkOptions('options', options);
    this.#clean = createClean(options);
    this.#settings = finderSettings(options);
    const canSieve = options.clean === undefined;
    this.#cascade = new Cascade(words, this.#clean, canSieve, this.#settings.elisions);
    const { notify = (notice) => this.#untold.push(notice) } = this.#settings;
    for (const notice of idleInConstructor(options)) notify(notice);
  }

  /** The number of lists in the cascade, without those that add no word. */
  get lists(): number {
    return this.#cascade.size;
  }

  /** All the anagrams, or a page of them. Throws `SearchLimitError` if they pass `maxMemory`. */
  anagrams(phrase: string, query: Query = {}): string[][] {
    return arrayOf(this.#request('anagrams', phrase, query));
  }

  /** The anagrams one by one: all that the first list allows, then what each later list adds. */
  iterator(phrase: string, query: Query = {}): AnagramIterator<string[]> {
    return iterate(this.#request('iterator', phrase, query));
  }

  /** The anagrams as UTF-8 lines, many whole lines to a chunk. This is the fastest way to list. */
  chunks(phrase: string, query: ChunksQuery = {}): AnagramIterator<Uint8Array> {
    return chunksFor(this.#request('chunks', phrase, query));
  }

  /** Exactly how many anagrams there are, without listing them. */
  count(phrase: string, query: Query = {}): bigint {
    const request = this.#request('count', phrase, query);
    return countOf(request, request.sufficientList());
  }

  /** The most natural anagrams, best first; 20 unless `maxResults` says otherwise. */
  best(phrase: string, query: Query = {}): RankedAnagram[] {
    return best(this.#request('best', phrase, query, DEFAULT_BEST));
  }

  /** The words that fit in the phrase beside any included ones; with `strict`, in some anagram. */
  words(phrase: string, query: WordsQuery = {}): string[] {
    return wordsFor(this.#request('words', phrase, query));
  }

  /** A string that is equal for two phrases exactly when they have the same letters. */
  key(phrase: string): string {
    return letterKey(lettersOf(phrase, this.#clean));
  }

  #request(method: Method, phrase: string, query: Query, defaultMaxResults?: bigint): Request {
    const settings = querySettings(query, this.#settings, defaultMaxResults);
    if (settings.notify) [...this.#untold, ...idleInQuery(query, method)].forEach(settings.notify);
    return new Request(phrase, settings, this.#cascade, this.#clean);
  }
}
