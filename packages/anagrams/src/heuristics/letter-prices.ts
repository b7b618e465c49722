import type { Context } from '../puzzle/context.js';
import type { Remainder } from '../puzzle/remainder.js';
import { addTranspose, solveLinear } from './linear.js';

/** A round takes the cube of the alphabet in steps, so wider ones keep their first prices. */
const WIDEST_ALPHABET = 128;
const MOST_ROUNDS = 40;
const MOST_HALVINGS = 50;
/** A round that lowers the bound by less than this is the last. */
const SETTLED = 0.02;
/** The bound proves nothing until it is this far below 0, where rounding cannot take it. */
const MARGIN = 0.5;
/** Keeps the system solvable when a letter is used up. */
const RIDGE = 1e-6;
/** A word at a higher price adds nothing to the slopes that matters. */
const NEGLIGIBLE_PRICE = 20;

/**
 * A generating-function bound on the anagrams of a remainder, whose minimum also says how likely
 * each word is to be in one.
 *
 * Give each letter a price, add one for being a word, and let x(w) = exp(−price of w). Multiply out
 * 1 / (1 − x(w)) over the words, or 1 + x(w) without repeats, and every anagram of k words is a term
 * exp(−price of the letters and k words). So any prices give a bound on the number of anagrams.
 * Newton's method finds the lowest. There, words drawn by x(w) use up all the letters evenly; and
 * if it is below 1, there is no anagram.
 */
export class LetterPrices {
  /** The words that can still be used. */
  readonly words: Int32Array;
  /** The logarithm of the bound. */
  #bound: number;
  /** The price of each letter, and last that of being a word. */
  #prices: Float64Array;
  readonly #context: Context;
  readonly #counts: Int32Array;
  readonly #fewestWords: number;
  readonly #mostWords: number;

  /** `earlier`, for a remainder that led to this one, is a close first guess. */
  constructor(
    context: Context,
    remainder: Remainder,
    taken: readonly number[],
    earlier?: LetterPrices,
  ) {
    const { rules, lengths, shortest, longest } = context.puzzle;
    const { letters, wordsTaken } = remainder;
    const barred = new Set(rules.repeats ? [] : taken);
    const offered = earlier?.words ?? Int32Array.from(lengths.keys());
    this.words = offered.filter((word) => !barred.has(word) && remainder.timesFitting(word) > 0);
    this.#context = context;
    this.#counts = remainder.counts.slice();
    this.#fewestWords = Math.max(rules.minWords - wordsTaken, Math.ceil(letters / longest));
    this.#mostWords = Math.min(rules.maxWords - wordsTaken, Math.floor(letters / shortest));
    this.#prices = earlier ? earlier.#prices : new Float64Array(this.#counts.length + 1).fill(1);
    this.#bound = this.#boundAt(this.#prices);
    const rounds = this.#counts.length <= WIDEST_ALPHABET ? MOST_ROUNDS : 0;
    for (let round = 0; round < rounds && !this.provesNone; round++) {
      if (this.#improve() < SETTLED) break;
    }
  }

  /** Whether the remainder is proved to have no anagram. */
  get provesNone(): boolean {
    return this.#bound < -MARGIN;
  }

  /** The lower it is, the more the remainder needs this word. */
  price(word: number, prices: Float64Array = this.#prices): number {
    const { letters, letterStart } = this.#context.puzzle;
    let price = prices[prices.length - 1];
    for (let at = letterStart[word]; at < letterStart[word + 1]; at++) price += prices[letters[at]];
    return price;
  }

  /** One round of Newton's method. Gives how much the bound fell. */
  #improve(): number {
    const step = this.#newtonStep();
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      const prices = this.#prices.map((price, index) => price + step[index] / 2 ** halvings);
      const bound = this.#boundAt(prices);
      if (!(bound < this.#bound)) continue;
      const fall = this.#bound - bound;
      this.#prices = prices;
      this.#bound = bound;
      return fall;
    }
    return 0;
  }

  #boundAt(prices: Float64Array): number {
    const { puzzle, watch } = this.#context;
    const sign = puzzle.rules.repeats ? -1 : 1;
    let bound = this.#wordCounts(prices[prices.length - 1]).logSum;
    this.#counts.forEach((count, letter) => {
      bound += count * prices[letter];
    });
    for (let at = 0; at < this.words.length; at++) {
      const price = this.price(this.words[at], prices);
      if (price <= 0 && sign < 0) return Infinity;
      bound += Math.max(0, -price) + sign * Math.log1p(sign * Math.exp(-Math.abs(price)));
    }
    watch.spend(this.words.length);
    return bound;
  }

  #newtonStep(): Float64Array {
    const { letters, letterStart, rules } = this.#context.puzzle;
    const size = this.#prices.length;
    const last = size - 1;
    const wordCounts = this.#wordCounts(this.#prices[last]);
    // How far the expected use of each letter overshoots, and half the covariances of those uses.
    const excess = Float64Array.from([...this.#counts, wordCounts.mean], (wanted) => -wanted);
    const covariance = new Float64Array(size * size);
    for (let index = 0; index < size; index++) covariance[index * size + index] = RIDGE;
    covariance[last * size + last] += wordCounts.variance / 2;
    for (const word of this.words) {
      const price = this.price(word);
      if (price > NEGLIGIBLE_PRICE) continue;
      const copies = 1 / (Math.exp(price) + (rules.repeats ? -1 : 1));
      const variance = copies * (rules.repeats ? 1 + copies : 1 - copies);
      excess[last] += copies;
      covariance[last * size + last] += variance / 2;
      for (let first = letterStart[word], end = letterStart[word + 1]; first < end; first++) {
        const row = letters[first] * size;
        excess[letters[first]] += copies;
        covariance[row + letters[first]] += variance / 2;
        for (let at = first + 1; at < end; at++) covariance[row + letters[at]] += variance;
        covariance[row + last] += variance;
      }
    }
    addTranspose(covariance, size);
    this.#context.watch.spend(this.words.length + size * size);
    solveLinear(covariance, excess);
    return excess;
  }

  /** The allowed numbers of words, each weighted by exp(its price). */
  #wordCounts(price: number): { logSum: number; mean: number; variance: number } {
    const heaviest = price > 0 ? this.#mostWords : this.#fewestWords;
    let sum = 0;
    let shifts = 0;
    let squares = 0;
    for (let count = this.#fewestWords; count <= this.#mostWords; count++) {
      const shift = count - heaviest;
      const weight = Math.exp(price * shift);
      sum += weight;
      shifts += weight * shift;
      squares += weight * shift ** 2;
    }
    return {
      logSum: price * heaviest + Math.log(sum),
      mean: heaviest + shifts / sum,
      variance: squares / sum - (shifts / sum) ** 2,
    };
  }
}
