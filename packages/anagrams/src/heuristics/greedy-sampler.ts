import { DONE } from '../exact/graph.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { type SolveIfSmall, smallSolver } from '../exact/small-solver.js';
import { STEPS_PER_REMAINDER } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import type { Random } from '../support/random.js';
import { LetterImbalance } from './letter-imbalance.js';

/** An attempt ends in the graph once the remainder is this small. */
const SMALL_SPAN = 2 ** 11;
/** How many moves are compared at each step: few at first, for variety, and more on failure. */
const BREADTHS = [6, 12, 24, 48, 96, 192];

/**
 * Finds single anagrams of a phrase of any length. At each step it draws a few words at random, and
 * takes the one that leaves the best-balanced letters. It never backs up.
 */
export class GreedySampler {
  readonly #builder: GraphBuilder;
  readonly #random: Random;
  readonly #imbalance: LetterImbalance;
  readonly #solveIfSmall: SolveIfSmall;

  constructor(builder: GraphBuilder, random: Random) {
    this.#builder = builder;
    this.#random = random;
    this.#imbalance = new LetterImbalance(builder.puzzle);
    this.#solveIfSmall = smallSolver(builder, { span: SMALL_SPAN });
  }

  /** An anagram that starts with these words. Finding none does not prove that there is none. */
  find(start: readonly number[], attempts: number): number[] | undefined {
    for (let attempt = 0; attempt < attempts; attempt++) {
      const words = this.#attempt([...start], BREADTHS[attempt % BREADTHS.length]);
      if (words && this.#builder.puzzle.allowsRepeatsOf(words)) return words;
    }
    return undefined;
  }

  #attempt(words: number[], breadth: number): number[] | undefined {
    const { puzzle, moves, watch } = this.#builder;
    const remainder = Remainder.after(puzzle, words);
    watch.spend(STEPS_PER_REMAINDER);
    for (;;) {
      const node = this.#solveIfSmall(remainder);
      if (node !== undefined) return this.#finish(words, node);
      const choices = moves.from(remainder);
      watch.spend(choices.length + breadth);
      const word = this.#choose(remainder, choices, breadth, puzzle.rules.repeats ? [] : words);
      if (word === undefined) return undefined;
      words.push(word);
      remainder.take(word);
    }
  }

  #choose(
    remainder: Remainder,
    choices: Int32Array,
    breadth: number,
    barred: readonly number[],
  ): number | undefined {
    let best: number | undefined;
    let least = Infinity;
    for (let tries = Math.min(breadth, choices.length); tries > 0; tries--) {
      const word = choices[Math.floor(this.#random.fraction() * choices.length)];
      const change = this.#imbalance.change(remainder, word);
      if (change >= least || barred.includes(word)) continue;
      best = word;
      least = change;
    }
    return best;
  }

  /** Adds one of a node's solutions, each as likely as another. */
  #finish(words: number[], node: number): number[] | undefined {
    const { graph } = this.#builder;
    if (graph.solutions(node) === 0) return undefined;
    for (let position = node; position !== DONE; position = graph.next(position)) {
      const point = this.#random.fraction() * graph.solutions(position);
      while (graph.solutions(position + 1) > point) position++;
      words.push(graph.word(position));
    }
    return words;
  }
}
