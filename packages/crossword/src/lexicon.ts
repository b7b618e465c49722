import { Anagrams, type CleanOptions, cleanText, type WordSource } from '@x/anagrams';
import { wrongArgument } from '@x/collections';
import { TrieMap } from '@x/trie';
import { WordList } from '@x/wordlist';

// In a line of ASCII, the letters are these under any rules, so a regular expression can count them.
const ASCII_LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];
const SIGN = '[^A-Za-z0-9\\n\\x80-\\uffff]';
const REST_OF_LINE_BEYOND_ASCII = /[\x80-\uffff][^\n]*/g;
const GAPS = /[\s\-‐‑–—,/]+/;
/** Any higher number is a count. */
export const HIGHEST_SCORE = 100;
const SAMPLE_FOR_SCORES = 500;
const MEMORY_FOR_GUESS = 2 ** 26;

/** From letters to the entries that have them. */
export type Index = TrieMap<string[]>;

/** A rough and quick test of which entries may be wanted. */
export interface Sieve {
  /** They have no letters but these. */
  letters: string;
  passes(letters: string): boolean;
}

type Entry = [letters: string, text: string];

/**
 * The entries of some lists, by their letters. A clue needs those of just one length, and to index them
 * all would take longer than to solve it, so each length gets its own trie when it is first asked for.
 */
export class Lexicon {
  readonly rules: CleanOptions;
  readonly #lists: readonly WordList[];
  readonly #indexes = new Map<number, Index>();
  /** Every entry, with a line feed on each side. */
  #text: string | undefined;
  #beyondAscii: Entry[][] | undefined;
  #gridLists: Set<WordList> | undefined;
  #hasSieved = false;

  constructor(words: WordSource, { language, accents, locale, keepLetters }: CleanOptions) {
    this.#lists = listsOf('words', words);
    this.rules = { language, accents, locale, keepLetters };
    // It checks the words and the rules.
    this.newFinder();
  }

  /** A new one sieves the lists, where one that was kept would index them all for its second phrase. */
  newFinder(): Anagrams {
    return new Anagrams(this.#lists, { ...this.rules, maxMemory: MEMORY_FOR_GUESS });
  }

  lettersOf(text: string): string {
    return cleanText(text, this.rules);
  }

  /** The letters of each word that an enumeration would count. */
  wordsOf(text: string): string[] {
    return text
      .split(GAPS)
      .map((word) => this.lettersOf(word))
      .filter((letters) => letters !== '');
  }

  /** The highest count or score that a list gives any of some entries. */
  scoreOf(entries: readonly string[]): number | undefined {
    const scores = this.#lists.flatMap((list) =>
      entries.flatMap((entry) => list.frequency(entry) ?? []),
    );
    return scores.length > 0 ? Math.max(...scores) : undefined;
  }

  /** Whether these letters are an entry, in lower case, in capitals or as a name. */
  has(letters: string): boolean {
    const spellings = [
      letters,
      letters.toUpperCase(),
      letters.replace(/^./u, (first) => first.toUpperCase()),
    ];
    return this.#lists.some((list) => spellings.some((spelling) => list.has(spelling)));
  }

  /** Whether an entry is written as for a grid: in capitals, or only in lists that have scores and no spaces. */
  mayLackSpaces(entry: string): boolean {
    if (entry === entry.toUpperCase() && entry !== entry.toLowerCase()) return true;
    this.#gridLists ??= new Set(this.#lists.filter(isForGrids));
    const gridLists = this.#gridLists;
    return (
      gridLists.size > 0 && this.#lists.every((list) => gridLists.has(list) || !list.has(entry))
    );
  }

  /** The entries that have so many letters. */
  ofLength(length: number): Index {
    let index = this.#indexes.get(length);
    if (index === undefined) {
      index = indexOf(this.#entriesOf(length, ASCII_LETTERS));
      this.#indexes.set(length, index);
    }
    return index;
  }

  /** At least those of them that pass a sieve. The first call indexes no others, since it may be the only one. */
  sieved(length: number, sieve: Sieve): Index {
    if (this.#hasSieved || this.#indexes.has(length)) return this.ofLength(length);
    this.#hasSieved = true;
    const characters = ASCII_LETTERS.filter((each) => sieve.letters.includes(this.lettersOf(each)));
    return indexOf(
      this.#entriesOf(length, characters).filter(([letters]) => sieve.passes(letters)),
    );
  }

  /** Those in ASCII come only if they have no other letters than these. */
  #entriesOf(length: number, asciiLetters: readonly string[]): Entry[] {
    this.#text ??= `\n${this.#lists.join('')}`;
    const text = this.#text;
    const line = new RegExp(
      `\\n(?:${SIGN}*[${asciiLetters.join('')}]){${length}}${SIGN}*(?=\\n)`,
      'g',
    );
    const inAscii = text.match(line)?.map((found) => this.#entry(found.slice(1))) ?? [];
    this.#beyondAscii ??= this.#beyondAsciiIn(text);
    return inAscii.concat(this.#beyondAscii[length] ?? []);
  }

  /** By their lengths. */
  #beyondAsciiIn(text: string): Entry[][] {
    const byLength: Entry[][] = [];
    for (const { 0: rest, index } of text.matchAll(REST_OF_LINE_BEYOND_ASCII)) {
      const entry = this.#entry(text.slice(text.lastIndexOf('\n', index) + 1, index + rest.length));
      const length = countOf(entry[0]);
      byLength[length] ??= [];
      byLength[length].push(entry);
    }
    return byLength;
  }

  #entry(text: string): Entry {
    return [this.lettersOf(text), text];
  }
}

function indexOf(entries: readonly Entry[]): Index {
  const index: Index = new TrieMap();
  for (const [letters, text] of entries) {
    const texts = index.get(letters);
    if (texts === undefined) index.set(letters, [text]);
    else if (!texts.includes(text)) texts.push(text);
  }
  return index;
}

function isForGrids(list: WordList): boolean {
  const isScored = (entry: string): boolean => (list.frequency(entry) ?? Infinity) <= HIGHEST_SCORE;
  return (
    list.pick(SAMPLE_FOR_SCORES, { seed: 0 }).every(isScored) && !list.toString().includes(' ')
  );
}

/** How many squares some letters take. */
export function countOf(letters: string): number {
  return [...letters].length;
}

export function listsOf(name: string, words: WordSource): WordList[] {
  const isList = (value: unknown): boolean =>
    typeof value === 'object' && value !== null && Symbol.iterator in value;
  if (!isList(words)) {
    throw wrongArgument(name, 'an iterable of strings, or an array of them', words);
  }
  const lists: Iterable<string>[] = Array.isArray(words) && isList(words[0]) ? words : [words];
  // One from another copy of its package, which `instanceof` would not know, has scores to keep too.
  return lists.map((list) =>
    Object.prototype.toString.call(list) === '[object WordList]'
      ? (list as WordList)
      : WordList.from(list),
  );
}
