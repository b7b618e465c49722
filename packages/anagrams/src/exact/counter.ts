import { MEMO_PART_OF_GRAPH, OutOfRoom, SHARES } from '../budget/memory.js';
import type { Context } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import { FIRST_NODE, RECORD_BYTES } from './graph.js';
import { directSlotsFor, Memo, UNKNOWN } from './memo.js';
import { MemoisedSearch } from './memoised-search.js';

/** The memo holds only positive values, so it has each count plus this. */
const BIAS = 1;

/**
 * Counts anagrams without keeping edges, which spares nearly all the memory traffic of the graph.
 *
 * Let f(r) be the number of anagrams of r, and let r have c of its rarest letter. Go through all
 * those anagrams and count that letter, which gives c f(r). Count it again by word: a word w with m
 * of the letter occurs at least k times in f(r − k w) anagrams. So c f(r) is the sum of
 * m f(r − k w) over w and k, and no word order is involved. Without repeats the terms alternate in
 * sign.
 */
export class Counter extends MemoisedSearch {
  readonly #rarestUses: Int32Array = this.#countRarestUses();
  /** What the graph would hold, and the most that it would reserve for one node. */
  #records = FIRST_NODE;
  #reserved = 0;
  #isExact = true;
  readonly #maxGraphBytes: number;

  constructor(context: Context, maxMemory: number) {
    super(context);
    const memoBytes = maxMemory * SHARES.wholeGraph * MEMO_PART_OF_GRAPH;
    this.memo = new Memo(this.keys, directSlotsFor(this.keys, memoBytes), memoBytes);
    this.#maxGraphBytes = maxMemory * SHARES.wholeGraph - memoBytes;
  }

  /**
   * The number of anagrams, or `undefined` if floats cannot find it exactly. Throws `OutOfRoom` if
   * the graph would not fit, so that whatever can be counted can also be paged and sampled.
   */
  count(): bigint | undefined {
    const total = this.evaluate(new Remainder(this.puzzle)) - BIAS;
    return this.#isExact ? BigInt(total) : undefined;
  }

  protected combine(remainder: Remainder, start: number, end: number): number {
    this.#reserved = Math.max(this.#reserved, end - start + 1);
    if (remainder.isSolved) return 1 + BIAS;
    const { words, values } = this;
    const rarestUses = this.#rarestUses;
    const rarestLeft = start < end ? remainder.counts[remainder.rarest] : 1;
    let sum = 0;
    let edges = 0;
    for (let at = start; at < end; at++) {
      if (values[at] === BIAS) continue;
      const uses = rarestUses[words[at]];
      const repeated = 2 * uses <= rarestLeft ? this.#repeatedTerms(remainder, words[at]) : 0;
      sum += uses * (values[at] - BIAS + repeated);
      edges++;
    }
    if (sum >= Number.MAX_SAFE_INTEGER) this.#isExact = false;
    if (edges > 0) this.#records += edges + 1;
    if ((this.#records + this.#reserved) * RECORD_BYTES > this.#maxGraphBytes)
      throw new OutOfRoom();
    // Once the count is lost, any that is not 0 keeps the tally of records right.
    return (this.#isExact ? sum / rarestLeft : 1) + BIAS;
  }

  /** The terms for two or more copies of a word. */
  #repeatedTerms(remainder: Remainder, word: number): number {
    const { lengths, rules } = this.puzzle;
    if (2 * lengths[word] > remainder.letters) return 0;
    let sum = 0;
    for (let times = remainder.timesFitting(word); times >= 2; times--) {
      // A remainder that the rules ruled out was never visited, and has no anagrams.
      const value =
        remainder.wordsTaken + times > rules.maxWords ? UNKNOWN : this.memo.getAfter(word, times);
      if (value !== UNKNOWN) sum += (rules.repeats || times % 2 === 1 ? 1 : -1) * (value - BIAS);
    }
    return sum;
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
