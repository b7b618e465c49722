// Articles, prepositions and pronouns top the counts of any language, but only as they lead up to
// other words. Counts alone would pile them up, and leave them dangling at the end of a line.
import type { Word } from '../../lexicon/cascade.js';

/** A function word is short, and very common. */
const MOST_LETTERS = 3;
/** To be very common, a word must pass both: a short list fools the first, a long tail the second. */
const SHARE_OF_TOTAL = 0.001;
const TIMES_THE_MEDIAN = 20;
/** The share of its lead over that threshold, in nats, that a word does not get to keep. */
const DAMPING = 0.7;
const COST_OF_STRANDED = 3;

/** Tells function words by their counts and lengths, with no knowledge of the language. */
export class FunctionWords {
  readonly #words: readonly Word[];
  readonly #counts: readonly number[];
  readonly #threshold: number;

  /** A count of 0 is one that is not known. The total and the median are of the others. */
  constructor(words: readonly Word[], counts: readonly number[], total: number, median: number) {
    this.#words = words;
    this.#counts = counts;
    this.#threshold = Math.max(SHARE_OF_TOTAL * total, TIMES_THE_MEDIAN * median);
  }

  /** What a word costs on top for being so common. It never reverses the order of two counts. */
  surcharge(word: number): number {
    return DAMPING * Math.log(Math.max(1, this.#counts[word] / this.#threshold));
  }

  /** What a line costs on top for its function words that have no other word to lead up to. */
  costOfStranded(line: readonly number[]): number {
    const count = line.filter((word) => this.#has(word)).length;
    return COST_OF_STRANDED * Math.max(0, count - (line.length - count));
  }

  /** The other words in their order, with a function word before each, from the last backwards. */
  interleave(line: readonly number[]): number[] {
    const rarestFirst = line
      .filter((word) => this.#has(word))
      .sort((a, b) => this.#counts[a] - this.#counts[b]);
    const order: number[] = [];
    for (const word of line.filter((each) => !this.#has(each)).reverse()) {
      order.unshift(...rarestFirst.splice(-1), word);
    }
    return [...rarestFirst, ...order];
  }

  #has(word: number): boolean {
    return this.#words[word].length <= MOST_LETTERS && this.#counts[word] >= this.#threshold;
  }
}
