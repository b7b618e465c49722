import { TrieMap } from '@x/trie';
import { WordList } from '@x/wordlist';
import { wrongType } from '../support/checks.js';
import type { Clean } from '../text/clean.js';
import { subtract } from '../text/letters.js';
import { fittingOf, sieve } from './sieve.js';

/** Cleaned words, each with the entries that clean to it. The one to show comes first. */
interface Spellings {
  get(word: string): string[] | undefined;
  set(word: string, spellings: string[]): void;
}

/**
 * One word list, indexed in a trie. Building that takes longer than most searches, so it is put off
 * until a second phrase comes: the words of the first are sieved straight from the list.
 */
export class ListIndex {
  readonly #source: Iterable<string>;
  readonly #clean: Clean;
  readonly #canSieve: boolean;
  #entries: readonly string[] | undefined;
  /** A generator that has thrown looks empty the next time, so its error has to be kept. */
  #failure: { error: unknown } | undefined;
  #trie: TrieMap<string[]> | undefined;
  #sieved: { letters: string; words: Map<string, string[]> } | undefined;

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

  /** Calls back with each word that these letters can spell, in code point order. */
  forEachFitting(letters: string, visit: (word: string, spellings: string[]) => void): void {
    const sieved = this.#sievedFor(letters);
    if (sieved === undefined) {
      for (const [word, spellings] of this.trie().fromLetters(letters)) visit(word, spellings);
      return;
    }
    for (const word of fittingOf([...sieved.keys()], letters)) {
      visit(word, sieved.get(word) as string[]);
    }
  }

  /** The spellings of a word that these letters can spell. */
  spellingsOf(word: string, letters: string): string[] | undefined {
    return (this.#sievedFor(letters) ?? this.trie()).get(word);
  }

  /** The whole index. Once it is built, it serves the first phrase too. */
  trie(): TrieMap<string[]> {
    this.#trie ??= this.#index(this.#read(), new TrieMap<string[]>());
    this.#sieved = undefined;
    return this.#trie;
  }

  /** At least the words that these letters can spell, if the first phrase had all of the letters. */
  #sievedFor(letters: string): Map<string, string[]> | undefined {
    if (this.#trie || !this.#canSieve) return undefined;
    if (this.#sieved === undefined) {
      const entries = this.#read();
      const kept = sieve(
        entries instanceof WordList ? entries.toString() : entries,
        letters,
        this.#clean,
      );
      this.#sieved = { letters, words: this.#index(kept, new Map()) };
    }
    return subtract(this.#sieved.letters, letters).missing === '' ? this.#sieved.words : undefined;
  }

  #read(): readonly string[] | WordList {
    if (this.#entries !== undefined) return this.#entries;
    if (this.#source instanceof WordList) return this.#source;
    if (this.#failure) throw this.#failure.error;
    try {
      this.#entries = entriesOf(this.#source);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
    return this.#entries;
  }

  #index<Index extends Spellings>(entries: Iterable<string>, index: Index): Index {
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

function entriesOf(source: Iterable<string>): string[] {
  const entries = Array.from(source);
  const wrong = entries.findIndex((entry) => typeof entry !== 'string');
  if (wrong >= 0) throw wrongType(`word ${wrong + 1} of a list`, 'a string', entries[wrong]);
  return entries;
}
