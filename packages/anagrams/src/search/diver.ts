import { STEPS_PER_REMAINDER } from './descent.js';
import { type Landing, promptLanding } from './frontier.js';
import { DONE } from './graph.js';
import { Outlook } from './outlook.js';
import type { Random } from './random.js';
import { Remainder } from './remainder.js';
import type { Solver } from './solver.js';

/** A dive ends in the graph once the remainder is this small. */
const LANDING_SPAN = 2 ** 11;
/** How many moves a dive compares at each step: few at first, for variety, and more on failure. */
const BREADTHS = [6, 12, 24, 48, 96, 192];

/** Finds single anagrams of a phrase of any length, by random but well-aimed dives. */
export class Diver {
  readonly #solver: Solver;
  readonly #random: Random;
  readonly #outlook: Outlook;
  readonly #landing: Landing;

  constructor(solver: Solver, random: Random) {
    this.#solver = solver;
    this.#random = random;
    this.#outlook = new Outlook(solver.puzzle);
    this.#landing = promptLanding(solver, Infinity, LANDING_SPAN);
  }

  /** An anagram that starts with these words. Finding none does not prove that there is none. */
  find(start: readonly number[], attempts: number): number[] | undefined {
    for (let attempt = 0; attempt < attempts; attempt++) {
      const words = this.#dive([...start], BREADTHS[attempt % BREADTHS.length]);
      if (words && this.#solver.puzzle.allowsRepeatsOf(words)) return words;
    }
    return undefined;
  }

  #dive(words: number[], breadth: number): number[] | undefined {
    const { puzzle, moves, watch } = this.#solver;
    const remainder = Remainder.after(puzzle, words);
    watch.spend(STEPS_PER_REMAINDER);
    for (;;) {
      const node = this.#landing(remainder);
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
      const change = this.#outlook.change(remainder, word);
      if (change >= least || barred.includes(word)) continue;
      best = word;
      least = change;
    }
    return best;
  }

  /** Adds one of a node's solutions, each as likely as another. */
  #finish(words: number[], node: number): number[] | undefined {
    const { graph } = this.#solver;
    if (graph.solutions(node) === 0) return undefined;
    for (let position = node; position !== DONE; position = graph.next(position)) {
      const point = this.#random.fraction() * graph.solutions(position);
      while (graph.solutions(position + 1) > point) position++;
      words.push(graph.word(position));
    }
    return words;
  }
}
