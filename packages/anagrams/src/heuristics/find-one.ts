import { DepthFirst } from '../exact/depth-first.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { anagramsOf } from '../exact/graph-walk.js';
import { type SolveIfSmall, smallSolver } from '../exact/small-solver.js';
import type { Random } from '../support/random.js';
import { GreedySampler } from './greedy-sampler.js';
import { PricedSampler } from './priced-sampler.js';

/** One solution is all that is wanted, so it pays to build only very small graphs. */
const SMALL_SPAN = 2 ** 11;
const GREEDY_ATTEMPTS = 12;
/** Turns start at this many steps, and double. */
const FIRST_TURN = 2 ** 13;
/** The priced sampler is slow to set up, so it joins when turns reach this, where they stay. */
const FULL_TURN = 2 ** 18;
/** How many steps each sampler gets for one of the exhaustive search. Greedy steps are quick. */
const GREEDY_STEPS = 4;
const PRICED_STEPS = 2;

/**
 * Finds single anagrams of a phrase of any length. The greedy sampler nearly always does. If not, it
 * takes turns with the priced sampler and with an exhaustive search, which alone is sure to end.
 */
export class FindOne {
  readonly #builder: GraphBuilder;
  readonly #random: Random;
  readonly #greedy: GreedySampler;
  readonly #solveIfSmall: SolveIfSmall;
  #priced: PricedSampler | undefined;

  constructor(builder: GraphBuilder, random: Random) {
    this.#builder = builder;
    this.#random = random;
    this.#greedy = new GreedySampler(builder, random);
    this.#solveIfSmall = smallSolver(builder, { span: SMALL_SPAN });
  }

  /** An anagram that starts with these words, or `undefined` if there is none. */
  find(start: readonly number[]): number[] | undefined {
    return this.#greedy.find(start, GREEDY_ATTEMPTS) ?? this.#takeTurns(start);
  }

  #takeTurns(start: readonly number[]): number[] | undefined {
    const exhaustive = new DepthFirst(this.#builder, this.#solveIfSmall, {
      words: start,
      lowest: 0,
    });
    let found = this.#searchOn(exhaustive, FIRST_TURN);
    let turn = this.#priced?.start === start ? FULL_TURN : FIRST_TURN;
    while (found === undefined && !exhaustive.isDone) {
      const priced = turn === FULL_TURN ? this.#pricedFrom(start) : undefined;
      found = this.#sampleGreedily(start, GREEDY_STEPS * turn) ?? priced?.find(PRICED_STEPS * turn);
      if (priced?.provesNone) return undefined;
      turn = Math.min(2 * turn, FULL_TURN);
      found ??= this.#searchOn(exhaustive, turn);
    }
    return found;
  }

  #searchOn(exhaustive: DepthFirst, steps: number): number[] | undefined {
    const { graph, puzzle, watch } = this.#builder;
    for (const anagram of anagramsOf(graph, exhaustive.branches(watch.steps + steps))) {
      if (puzzle.allowsRepeatsOf(anagram)) return anagram;
    }
    return undefined;
  }

  #sampleGreedily(start: readonly number[], steps: number): number[] | undefined {
    const { watch } = this.#builder;
    for (const lastStep = watch.steps + steps; watch.steps < lastStep; ) {
      const anagram = this.#greedy.find(start, GREEDY_ATTEMPTS);
      if (anagram) return anagram;
    }
    return undefined;
  }

  #pricedFrom(start: readonly number[]): PricedSampler {
    if (this.#priced?.start !== start) {
      this.#priced = new PricedSampler(this.#builder, this.#random, start);
    }
    return this.#priced;
  }
}
