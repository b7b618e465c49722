import { TrieMap } from '@x/trie';
import { WordList } from '@x/wordlist';
import { wrongType } from '../checks.js';
import type { Clean } from '../text/clean.js';
import { subtract } from '../text/letters.js';
import { sieve } from './sieve.js';

/** Cleaned words, each with the entries that clean to it. The one to show comes first. */
export type Spellings = TrieMap<string[]>;

/**
 * One word list, indexed only as far as it is needed. A process that asks about one phrase indexes
 * just the words that might fit it; a phrase with other letters has the whole list indexed.
 */
export class ListIndex {
  readonly #source: Iterable<string>;
  readonly #clean: Clean;
  readonly #canSieve: boolean;
  #entries: readonly string[] | WordList | undefined;
  #index: Spellings | undefined;
  /** The letters that the index was made for, if it is not whole. */
  #sievedFor: string | undefined;

  constructor(source: Iterable<string>, clean: Clean, canSieve: boolean) {
    this.#source = source;
    this.#clean = clean;
    this.#canSieve = canSieve;
    // These could change later. Any other iterable is read only when its words are needed.
    if (Array.isArray(source) || source instanceof Set) this.#read();
  }

  hasWords(): boolean {
    for (const entry of this.#read()) if (this.#clean(entry) !== '') return true;
    return false;
  }

  /** The count that the list's file gave for an entry, if any. */
  frequency(entry: string): number | undefined {
    return (this.#source as Partial<WordList>).frequency?.(entry);
  }

  /** An index that has at least the words that these letters can spell. */
  indexFor(letters: string): Spellings {
    if (this.#index === undefined && this.#canSieve) {
      const entries = this.#read();
      const text = entries instanceof WordList ? entries.toString() : entries;
      this.#index = this.#build(sieve(text, letters, this.#clean));
      this.#sievedFor = letters;
    }
    const isCovered =
      this.#sievedFor !== undefined && subtract(this.#sievedFor, letters).missing === '';
    return isCovered && this.#index ? this.#index : this.wholeIndex();
  }

  wholeIndex(): Spellings {
    if (this.#index === undefined || this.#sievedFor !== undefined) {
      this.#index = this.#build(this.#read());
      this.#sievedFor = undefined;
    }
    return this.#index;
  }

  #read(): readonly string[] | WordList {
    if (this.#entries !== undefined) return this.#entries;
    if (this.#source instanceof WordList) return this.#source;
    const entries = Array.from(this.#source);
    const wrong = entries.findIndex((entry) => typeof entry !== 'string');
    if (wrong >= 0) throw wrongType(`word ${wrong + 1} of a list`, 'a string', entries[wrong]);
    this.#entries = entries;
    return entries;
  }

  #build(entries: Iterable<string>): Spellings {
    const index: Spellings = new TrieMap();
    for (const entry of entries) {
      const letters = this.#clean(entry);
      if (letters === '') continue;
      const spellings = index.get(letters);
      if (spellings === undefined) index.set(letters, [entry]);
      else if (spellings.includes(entry)) continue;
      else if (entry === letters) spellings.unshift(entry);
      else spellings.push(entry);
    }
    return index;
  }
}
