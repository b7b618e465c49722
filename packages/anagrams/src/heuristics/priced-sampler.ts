import type { GraphBuilder } from '../exact/graph-builder.js';
import { anagramsOf } from '../exact/graph-walk.js';
import { type SolveIfSmall, smallSolver } from '../exact/small-solver.js';
import { STEPS_PER_REMAINDER } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import type { Random } from '../support/random.js';
import { LetterPrices } from './letter-prices.js';

const SMALL_SPAN = 2 ** 14;
/** How many of a small remainder's solutions are tried for one that repeats no word. */
const MOST_FINISHES = 1000;
/** The prices hold until this share of the letters is used. */
const STALE_SHARE = 0.1;
const TRIES_PER_CHECKPOINT = 2;
/** 1 would draw words in proportion to exp(−price). Less prefers the needed ones. */
const TEMPERATURE = 0.5;

/** A start that may yet lead to an anagram. */
interface Checkpoint {
  words: readonly number[];
  prices: LetterPrices;
  tries: number;
}

/**
 * Finds single anagrams where filters or odd letters leave too few for the greedy sampler. It is
 * slower: it fits letter prices afresh as it goes, and after a failure backs up only a little way.
 */
export class PricedSampler {
  /** Every anagram starts with these words. */
  readonly start: readonly number[];
  readonly #builder: GraphBuilder;
  readonly #random: Random;
  readonly #solveIfSmall: SolveIfSmall;
  readonly #base: Checkpoint;
  readonly #checkpoints: Checkpoint[] = [];

  constructor(builder: GraphBuilder, random: Random, start: readonly number[]) {
    const prices = new LetterPrices(builder, Remainder.after(builder.puzzle, start), start);
    this.start = start;
    this.#builder = builder;
    this.#random = random;
    this.#solveIfSmall = smallSolver(builder, { span: SMALL_SPAN });
    this.#base = { words: start, prices, tries: 0 };
  }

  /** Whether there is proved to be no anagram. */
  get provesNone(): boolean {
    return this.#base.prices.provesNone;
  }

  /** An anagram, if one turns up in so many steps. If none does, the next call carries on. */
  find(steps: number): number[] | undefined {
    const { puzzle, watch } = this.#builder;
    const lastStep = watch.steps + steps;
    const checkpoints = this.#checkpoints;
    while (watch.steps < lastStep && !this.provesNone) {
      const checkpoint = checkpoints.at(-1) ?? this.#base;
      if (++checkpoint.tries >= TRIES_PER_CHECKPOINT) checkpoints.pop();
      const words = [...checkpoint.words];
      const remainder = Remainder.after(puzzle, words);
      if (!this.#advance(words, remainder, checkpoint.prices)) continue;
      const position = this.#solveIfSmall(remainder);
      if (position === undefined) {
        const prices = new LetterPrices(this.#builder, remainder, words, checkpoint.prices);
        if (!prices.provesNone) checkpoints.push({ words, prices, tries: 0 });
        continue;
      }
      const anagram = this.#finish(words, position);
      if (anagram === undefined) continue;
      checkpoints.length = 0;
      return anagram;
    }
    return undefined;
  }

  /** Takes words for as long as the prices hold. Gives false if none fits. */
  #advance(words: number[], remainder: Remainder, prices: LetterPrices): boolean {
    const { moves, puzzle, watch } = this.#builder;
    const staleAt = remainder.letters * (1 - STALE_SHARE);
    watch.spend(STEPS_PER_REMAINDER);
    while (remainder.letters > staleAt) {
      const choices = moves.from(remainder);
      let best: number | undefined;
      let least = Infinity;
      for (const word of choices) {
        const noise = TEMPERATURE * Math.log(-Math.log(this.#random.fraction()));
        const price = prices.price(word) + noise;
        if (price >= least || (!puzzle.rules.repeats && words.includes(word))) continue;
        best = word;
        least = price;
      }
      watch.spend(choices.length);
      if (best === undefined) return false;
      words.push(best);
      remainder.take(best);
    }
    return true;
  }

  #finish(words: readonly number[], position: number): number[] | undefined {
    const { graph, puzzle } = this.#builder;
    let finishes = 0;
    for (const anagram of anagramsOf(graph, [{ words, position }])) {
      if (puzzle.allowsRepeatsOf(anagram)) return anagram;
      if (++finishes >= MOST_FINISHES) break;
    }
    return undefined;
  }
}
