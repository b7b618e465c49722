import { countOf, type Lexicon } from './lexicon.js';

const EMPTY = '?';
const SHORT_WORD = 2;

/**
 * How an entry fits some squares:
 *
 *   exact      its words have the lengths
 *   asOneRun   it has several words, and the squares are one
 *   unspaced   it is one word, and the squares are several. It may lack its spaces, as "VICEVERSA" does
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

  fitOf(entry: string): Fit | undefined {
    const { lengths } = this;
    const own = this.#lexicon.lengthsOf(entry);
    if (lengths === undefined || own.join() === lengths.join()) return 'exact';
    if (lengths.length === 1) return 'asOneRun';
    return own.length === 1 ? 'unspaced' : undefined;
  }

  /** The words into which the lengths cut some letters. */
  cut(letters: string): string[] {
    const rest = [...letters];
    return this.lengths?.map((length) => rest.splice(0, length).join('')) ?? [letters];
  }

  /** Whether an entry of one word may be the words of the squares. Lists for grids have no short ones, and often only capitals. */
  mayBeUnspaced(entry: string): boolean {
    if (entry === entry.toUpperCase() && entry !== entry.toLowerCase()) return true;
    const lexicon = this.#lexicon;
    const mayBeWord = (word: string): boolean =>
      lexicon.has(word) ||
      (countOf(word) <= SHORT_WORD && lexicon.ofLength(countOf(word)).size === 0);
    return this.cut(lexicon.lettersOf(entry)).every(mayBeWord);
  }
}
