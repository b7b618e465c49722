import { STEPS_PER_REMAINDER } from './descent.js';
import { type Landing, promptLanding } from './frontier.js';
import { Odds } from './odds.js';
import type { Random } from './random.js';
import { Remainder } from './remainder.js';
import type { Solver } from './solver.js';
import { anagramsOf } from './walk.js';

const LANDING_SPAN = 2 ** 14;
/** How many of a landing's solutions are tried for one that repeats no word. */
const MOST_FINISHES = 1000;
/** The odds hold until this share of the letters is used. */
const STALE_SHARE = 0.1;
const TRIES_PER_LEDGE = 2;
/** 1 would draw words by their odds. Less prefers the needed ones, which eases what is left. */
const TEMPERATURE = 0.5;

/** A start that may yet lead to an anagram. */
interface Ledge {
  words: readonly number[];
  odds: Odds;
  tries: number;
}

/**
 * Finds single anagrams where filters or odd letters leave too few for dives to hit. It is slower:
 * it works out the odds afresh as it goes, and after a failure backs up only a little way.
 */
export class Climber {
  /** Every anagram starts with these words. */
  readonly start: readonly number[];
  readonly #solver: Solver;
  readonly #random: Random;
  readonly #landing: Landing;
  readonly #base: Ledge;
  readonly #ledges: Ledge[] = [];

  constructor(solver: Solver, random: Random, start: readonly number[]) {
    const odds = new Odds(solver, Remainder.after(solver.puzzle, start), start);
    this.start = start;
    this.#solver = solver;
    this.#random = random;
    this.#landing = promptLanding(solver, Infinity, LANDING_SPAN);
    this.#base = { words: start, odds, tries: 0 };
  }

  /** Whether there is proved to be no anagram. */
  get isHopeless(): boolean {
    return this.#base.odds.isHopeless;
  }

  /** An anagram, if one turns up in so many steps. If none does, the next call carries on. */
  find(steps: number): number[] | undefined {
    const { puzzle, watch } = this.#solver;
    const lastStep = watch.steps + steps;
    const ledges = this.#ledges;
    while (watch.steps < lastStep && !this.isHopeless) {
      const ledge = ledges.at(-1) ?? this.#base;
      if (++ledge.tries >= TRIES_PER_LEDGE) ledges.pop();
      const words = [...ledge.words];
      const remainder = Remainder.after(puzzle, words);
      if (!this.#advance(words, remainder, ledge.odds)) continue;
      const position = this.#landing(remainder);
      if (position === undefined) {
        const odds = new Odds(this.#solver, remainder, words, ledge.odds);
        if (!odds.isHopeless) ledges.push({ words, odds, tries: 0 });
        continue;
      }
      const anagram = this.#finish(words, position);
      if (anagram === undefined) continue;
      ledges.length = 0;
      return anagram;
    }
    return undefined;
  }

  /** Takes words for as long as the odds hold. Gives false if none fits. */
  #advance(words: number[], remainder: Remainder, odds: Odds): boolean {
    const { moves, puzzle, watch } = this.#solver;
    const staleAt = remainder.letters * (1 - STALE_SHARE);
    watch.spend(STEPS_PER_REMAINDER);
    while (remainder.letters > staleAt) {
      const choices = moves.from(remainder);
      let best: number | undefined;
      let least = Infinity;
      for (const word of choices) {
        const noise = TEMPERATURE * Math.log(-Math.log(this.#random.fraction()));
        const price = odds.price(word) + noise;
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
    const { graph, puzzle } = this.#solver;
    let finishes = 0;
    for (const anagram of anagramsOf(graph, [{ words, position }])) {
      if (puzzle.allowsRepeatsOf(anagram)) return anagram;
      if (++finishes >= MOST_FINISHES) break;
    }
    return undefined;
  }
}
