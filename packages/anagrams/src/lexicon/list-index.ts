import { TrieMap } from '@x/trie';
import type { Watch } from '../budget/watch.js';
import type { Clean } from '../text/clean.js';
import { subtract } from '../text/letters.js';
import { compareSpellings } from '../text/oddity.js';
import type { Elisions } from './elisions.js';
import { Entries, isWordList } from './entries.js';
import { fittingOf, sieve } from './sieve.js';

/** Cleaning an entry and adding it to an index takes about as long as this many steps. */
const STEPS_PER_ENTRY = 16;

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
  readonly #entries: Entries;
  readonly #clean: Clean;
  readonly #canSieve: boolean;
  readonly #elisions: Elisions | undefined;
  #trie: TrieMap<string[]> | undefined;
  /** How many entries the trie has had. */
  #indexed = 0;
  #sieved: { letters: string; words: Map<string, string[]> } | undefined;

  constructor(source: Iterable<string>, clean: Clean, canSieve: boolean, elisions?: Elisions) {
    this.#entries = new Entries(source);
    this.#clean = clean;
    this.#canSieve = canSieve;
    this.#elisions = elisions;
  }

  /**
   * The count that the list gave for each spelling of a word. If it gave none, a joined form has a
   * share of its own word's. That is a guess, so "l'une" never takes the place of "lune".
   */
  counts(spellings: readonly string[]): (number | undefined)[] {
    const given = spellings.map((entry) => this.#entries.frequency(entry));
    const elisions = this.#elisions;
    if (elisions === undefined || given.some((count) => count !== undefined)) return given;
    return spellings.map((spelling) => {
      const parts = elisions.split(spelling);
      const count = parts && this.#entries.frequency(parts.word);
      return count && count * parts.elision.share;
    });
  }

  /** The cleaned form of each entry. */
  *cleaned(watch: Watch): Generator<string, void> {
    for (const entry of this.#entries.all(watch)) {
      watch.spend(STEPS_PER_ENTRY);
      yield this.#clean(entry);
    }
  }

  /** Calls back with each word that these letters and blanks can spell, in code point order. */
  forEachFitting(
    letters: string,
    blanks: number,
    watch: Watch,
    visit: (word: string, spellings: string[]) => void,
  ): void {
    const sieved = blanks === 0 ? this.#sievedFor(letters, watch) : undefined;
    if (sieved === undefined) {
      const fitting = this.trie(watch).fromLetters(letters, { blanks });
      for (const [word, spellings] of fitting) visit(word, spellings);
      return;
    }
    for (const word of fittingOf([...sieved.keys()], letters, watch)) {
      visit(word, sieved.get(word) as string[]);
    }
  }

  /** An index that has those of some cleaned words that are listed, while a phrase is searched. */
  indexOf(words: readonly string[], letters: string, watch: Watch): Pick<Spellings, 'get'> {
    const sieved = this.#sievedFor(letters, watch);
    if (sieved === undefined) return this.trie(watch);
    const allFit = words.every((word) => subtract(letters, word).missing === '');
    return allFit ? sieved : this.#sieve(words.join(''), watch);
  }

  /** The whole index. If the watch stops it from being built, the next call carries on. */
  trie(watch: Watch): TrieMap<string[]> {
    const entries = this.#entries.all(watch);
    const size = isWordList(entries) ? entries.size : entries.length;
    this.#trie ??= new TrieMap();
    while (this.#indexed < size) {
      this.#add(entries.at(this.#indexed) as string, this.#trie);
      this.#indexed++;
      watch.spend(STEPS_PER_ENTRY);
    }
    this.#sieved = undefined;
    return this.#trie;
  }

  /** At least the words that these letters can spell, if the first phrase had all of the letters. */
  #sievedFor(letters: string, watch: Watch): Map<string, string[]> | undefined {
    if (!this.#trie && this.#canSieve)
      this.#sieved ??= { letters, words: this.#sieve(letters, watch) };
    const sieved = this.#sieved;
    return sieved && subtract(sieved.letters, letters).missing === '' ? sieved.words : undefined;
  }

  #sieve(letters: string, watch: Watch): Map<string, string[]> {
    const entries = this.#entries.all(watch);
    const lines = isWordList(entries) ? entries.toString() : entries;
    const index = new Map<string, string[]>();
    for (const entry of sieve(lines, letters, this.#clean, watch)) {
      this.#add(entry, index);
      watch.spend(STEPS_PER_ENTRY);
    }
    return index;
  }

  #add(entry: string, index: Spellings): void {
    this.#addSpelling(entry, index);
    if (this.#elisions === undefined) return;
    for (const form of this.#elisions.formsOf(entry)) this.#addSpelling(form, index);
  }

  #addSpelling(entry: string, index: Spellings): void {
    const letters = this.#clean(entry);
    if (letters === '') return;
    const spellings = index.get(letters);
    if (spellings === undefined) index.set(letters, [entry]);
    else if (spellings.includes(entry)) return;
    else if (isPlainer(entry, spellings[0], letters)) spellings.unshift(entry);
    else spellings.push(entry);
  }
}

/** No spelling is plainer than one that cleaning leaves as it is. */
function isPlainer(entry: string, other: string, letters: string): boolean {
  return entry === letters || (other !== letters && compareSpellings(entry, other) < 0);
}
