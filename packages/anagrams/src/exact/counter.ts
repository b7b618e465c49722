import { allocate, BYTES_PER, GROWTH_PEAK } from '../budget/memory.js';
import { type Context, STEPS_PER_REMAINDER } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import { fillTotals } from './knapsack.js';
import { directSlotsFor, Memo, UNKNOWN } from './memo.js';
import { MemoisedSearch } from './memoised-search.js';

/** The memo holds only positive values, so it has each total plus this. */
const BIAS = 1;
/**
 * The memo has n times this for the nth total that a float cannot hold. It is so large that any sum
 * with one in it is seen to be unsafe, and is done again in bigints.
 */
const LARGE = 2 ** 55;

/** How long the plain array of a counter's memo is, and how much of it the knapsack fills. */
export function counterTable(
  { puzzle, keys }: Context,
  knapsackFrom: number,
  maxBytes: number,
): { slots: number; filled: number } {
  const hasKnapsack = knapsackFrom < puzzle.counts.length;
  const filled = hasKnapsack ? new Remainder(puzzle).spanFrom(knapsackFrom) * keys.ruleStates : 0;
  return { slots: Math.max(filled, directSlotsFor(keys, maxBytes)), filled };
}

/**
 * Counts anagrams from totals alone, which takes a small part of the time and memory of the graph.
 *
 * Let f(r) be the number of anagrams of r, and let r have c of its rarest letter. Go through all
 * those anagrams and count that letter, which gives c f(r). Count it again by word: a word w with m
 * of the letter occurs at least k times in f(r − k w) anagrams. So c f(r) is the sum of
 * m f(r − k w) over w and k, and no word order is involved. Without repeats the terms alternate in
 * sign.
 */
export class Counter extends MemoisedSearch {
  readonly #rarestUses: Int32Array = this.#countRarestUses();
  readonly #largeTotals: bigint[] = [];

  /** Remainders with no letter rarer than `knapsackFrom` are counted at once, by the knapsack. */
  constructor(context: Context, knapsackFrom: number, maxBytes: number) {
    super(context);
    const { filled, slots } = counterTable(context, knapsackFrom, maxBytes);
    const direct = allocate(Float64Array, slots);
    if (filled > 0) fillTotals(this, knapsackFrom, direct);
    for (let key = 0; key < filled; key++) {
      direct[key] = direct[key] < Number.MAX_SAFE_INTEGER ? direct[key] + BIAS : UNKNOWN;
    }
    this.memo = new Memo(this.keys, direct, (maxBytes - direct.byteLength) / GROWTH_PEAK);
  }

  /** The number of anagrams of a remainder. Throws `OutOfRoom` if the totals do not fit. */
  total(remainder: Remainder): bigint {
    return this.#totalIn(this.evaluate(remainder));
  }

  /** The same with no word below `lowest`, for a remainder that has just one of its rarest letter. */
  totalFrom(remainder: Remainder, lowest: number): bigint {
    this.evaluate(remainder);
    this.memo.focus(remainder);
    const words = this.moves.from(remainder, lowest);
    this.watch.spend(words.length + STEPS_PER_REMAINDER);
    let sum = 0;
    for (let at = 0; at < words.length; at++) sum += this.#valueAfter(words[at], 1) - BIAS;
    if (sum < Number.MAX_SAFE_INTEGER) return BigInt(sum);
    return words.reduce((total, word) => total + this.#totalIn(this.#valueAfter(word, 1)), 0n);
  }

  protected combine(remainder: Remainder, start: number, end: number): number {
    if (start === end) return BIAS + Number(remainder.isSolved);
    const { words, values } = this;
    const rarestUses = this.#rarestUses;
    const rarestLeft = remainder.counts[remainder.rarest];
    let sum = 0;
    for (let at = start; at < end; at++) {
      if (values[at] === BIAS) continue;
      const uses = rarestUses[words[at]];
      const repeated = 2 * uses <= rarestLeft ? this.#repeatedTerms(remainder, words[at]) : 0;
      sum += uses * (values[at] - BIAS + repeated);
    }
    if (sum < Number.MAX_SAFE_INTEGER) return sum / rarestLeft + BIAS;
    return this.#valueFor(this.#largeSum(remainder, start, end) / BigInt(rarestLeft));
  }

  /** The terms for two or more copies of a word, or `Infinity` if floats cannot add them. */
  #repeatedTerms(remainder: Remainder, word: number): number {
    if (2 * this.puzzle.lengths[word] > remainder.letters) return 0;
    let sum = 0;
    for (let times = this.#mostCopies(remainder, word); times >= 2; times--) {
      const term = this.#valueAfter(word, times) - BIAS;
      sum += this.#isAdded(times) ? term : -term;
      if (Math.abs(sum) >= Number.MAX_SAFE_INTEGER) return Infinity;
    }
    return sum;
  }

  #largeSum(remainder: Remainder, start: number, end: number): bigint {
    let sum = 0n;
    for (const word of this.words.subarray(start, end)) {
      let terms = 0n;
      for (let times = this.#mostCopies(remainder, word); times >= 1; times--) {
        const term = this.#totalIn(this.#valueAfter(word, times));
        terms += this.#isAdded(times) ? term : -term;
      }
      sum += BigInt(this.#rarestUses[word]) * terms;
    }
    return sum;
  }

  #mostCopies(remainder: Remainder, word: number): number {
    return Math.min(
      remainder.timesFitting(word),
      this.puzzle.rules.maxWords - remainder.wordsTaken,
    );
  }

  #isAdded(times: number): boolean {
    return this.puzzle.rules.repeats || times % 2 === 1;
  }

  #valueAfter(word: number, times: number): number {
    const value = this.memo.getAfter(word, times);
    // A remainder that the rules ruled out was never visited, and has no anagrams.
    return value === UNKNOWN ? BIAS : value;
  }

  #totalIn(value: number): bigint {
    return value < LARGE ? BigInt(value - BIAS) : this.#largeTotals[value / LARGE - 1];
  }

  #valueFor(total: bigint): number {
    if (total < Number.MAX_SAFE_INTEGER) return Number(total) + BIAS;
    this.memo.charge(BYTES_PER.bigint / GROWTH_PEAK);
    return this.#largeTotals.push(total) * LARGE;
  }

  #countRarestUses(): Int32Array {
    const { letters, letterStart, lengths } = this.puzzle;
    return lengths.map((length, word) => {
      const start = letterStart[word];
      let uses = 1;
      while (uses < length && letters[start + uses] === letters[start]) uses++;
      return uses;
    });
  }
}
