import { type Context, STEPS_PER_REMAINDER } from '../../puzzle/context.js';
import { hashOfCounts } from '../../puzzle/puzzle.js';
import type { Remainder } from '../../puzzle/remainder.js';
import { withRoomFor } from '../../support/grow.js';
import { mix } from '../../support/random.js';

/** The longest remainder whose finish is worked out. Each letter more doubles the work. */
export const LONGEST_FINISH = 7;
const CACHE_SLOTS = 2 ** 16;

/**
 * What the cheapest words that use up a short remainder cost, not knowing their neighbours. It knows
 * a remainder by a hash, which is several times quicker than the memo. A clash only misleads a guess.
 */
export class FinishCosts {
  readonly #context: Context;
  readonly #wordCosts: Float64Array;
  readonly #letterHashes: Int32Array;
  readonly #hashes = new Int32Array(CACHE_SLOTS);
  /** NaN in a slot that is empty. */
  readonly #costs = new Float32Array(CACHE_SLOTS).fill(Number.NaN);
  /** The moves of each remainder that is being worked out, end to end. */
  #moves = new Int32Array(0);
  #last: Remainder | undefined;
  #lastHash = 0;

  constructor(context: Context, wordCosts: Float64Array) {
    this.#context = context;
    this.#wordCosts = wordCosts;
    this.#letterHashes = context.puzzle.letterHashes();
  }

  /**
   * For what a word leaves of a remainder: `Infinity` if nothing finishes it. The last remainder's
   * hash is kept, so a remainder must be the same at each call.
   */
  after(remainder: Remainder, word: number): number {
    if (remainder !== this.#last) {
      this.#last = remainder;
      this.#lastHash = hashOfCounts(remainder.counts);
    }
    return this.#after(remainder, this.#lastHash, word, 0);
  }

  #after(remainder: Remainder, hash: number, word: number, firstMove: number): number {
    const { keys } = this.#context;
    const taken = (hash - this.#letterHashes[word]) | 0;
    const key = keys.hasRules ? taken ^ mix(keys.rulesDigitAfter(remainder, word, 1)) : taken;
    const slot = key & (CACHE_SLOTS - 1);
    if (this.#hashes[slot] === key && !Number.isNaN(this.#costs[slot])) return this.#costs[slot];
    remainder.take(word);
    const cost = this.#cheapest(remainder, taken, firstMove);
    remainder.putBack(word);
    this.#hashes[slot] = key;
    this.#costs[slot] = cost;
    return this.#costs[slot];
  }

  /** It recurs no deeper than `LONGEST_FINISH`. */
  #cheapest(remainder: Remainder, hash: number, start: number): number {
    const { puzzle, moves, watch } = this.#context;
    if (remainder.isSolved) return 0;
    this.#moves = withRoomFor(this.#moves, start + puzzle.choices);
    const end = moves.write(remainder, 0, this.#moves, start);
    watch.spend(end - start + STEPS_PER_REMAINDER);
    let cheapest = Infinity;
    for (let at = start; at < end; at++) {
      const word = this.#moves[at];
      const cost = this.#wordCosts[word];
      if (cost < cheapest)
        cheapest = Math.min(cheapest, cost + this.#after(remainder, hash, word, end));
    }
    return cheapest;
  }
}
