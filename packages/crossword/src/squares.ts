import { countOf } from './count-of.js';
import type { Lexicon } from './lexicon.js';

const EMPTY = '?';

/**
 * How an entry fits some squares:
 *
 *   exact      its words have the lengths
 *   asOneRun   it has several words, and the squares are one
 *   unspaced   the squares are several words, and it is written for a grid, as "VICEVERSA" is
 */
export type Fit = 'exact' | 'asOneRun' | 'unspaced';

/** What is known of the place for an answer. */
export class Squares {
  /** A letter or `?` for each square. */
  readonly pattern: string;
  readonly size: number;
  /** It is missing if any will do. */
  readonly lengths: readonly number[] | undefined;
  readonly #lexicon: Lexicon;

  constructor(pattern: string, lengths: readonly number[] | undefined, lexicon: Lexicon) {
    this.pattern = pattern;
    this.size = countOf(pattern);
    this.lengths = lengths;
    this.#lexicon = lexicon;
  }

  static empty(size: number, lengths: readonly number[] | undefined, lexicon: Lexicon): Squares {
    return new Squares(EMPTY.repeat(size), lengths, lexicon);
  }

  /** From the words that `parsePattern` gives. */
  static of(words: readonly string[], lexicon: Lexicon): Squares {
    return new Squares(words.join(''), words.map(countOf), lexicon);
  }

  /** Whether the known letters allow these, of which there is one for each square. */
  allow(letters: string): boolean {
    const squares = [...this.pattern];
    return [...letters].every((letter, at) => squares[at] === EMPTY || squares[at] === letter);
  }

  /** `spellings` are all the entries with its letters. */
  fitOf(entry: string, spellings: readonly string[]): Fit | undefined {
    const { lengths } = this;
    const own = this.#lexicon.wordsOf(entry).map(countOf);
    if (lengths === undefined || own.join() === lengths.join()) return 'exact';
    if (lengths.length === 1) return 'asOneRun';
    const mayBeSeveral =
      own.length === 1 && spellings.every((each) => this.#lexicon.mayLackSpaces(each));
    return mayBeSeveral ? 'unspaced' : undefined;
  }

  /** The words into which the lengths cut some letters. */
  cut(letters: string): string[] {
    const rest = [...letters];
    return this.lengths?.map((length) => rest.splice(0, length).join('')) ?? [letters];
  }
}
