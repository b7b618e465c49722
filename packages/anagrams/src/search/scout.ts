import { Climber } from './climber.js';
import { Diver } from './diver.js';
import { branchesBelow, type Landing, promptLanding } from './frontier.js';
import { DEAD } from './graph.js';
import type { Random } from './random.js';
import type { Solver } from './solver.js';
import { anagramsOf } from './walk.js';

/** One solution is all that is wanted, so it pays to build only very small graphs. */
const LANDING_SPAN = 2 ** 11;
const FIRST_DIVES = 12;
/** Turns start at this many steps, and double. */
const FIRST_TURN = 2 ** 13;
/** A climber is slow to set up, so it joins when turns reach this length, and there they stay. */
const FULL_TURN = 2 ** 18;
/** A step of a dive takes a fraction of the time of any other. */
const DIVE_STEPS_PER_STEP = 4;

/**
 * Finds single anagrams of a phrase of any length. Dives nearly always do. If not, a climber takes
 * turns with them and with a search of everything, which alone is sure to end.
 */
export class Scout {
  readonly #solver: Solver;
  readonly #random: Random;
  readonly #diver: Diver;
  readonly #landing: Landing;
  #climber: Climber | undefined;

  constructor(solver: Solver, random: Random) {
    this.#solver = solver;
    this.#random = random;
    this.#diver = new Diver(solver, random);
    this.#landing = promptLanding(solver, Infinity, LANDING_SPAN);
  }

  /** An anagram that starts with these words, or `undefined` if there is none. */
  find(start: readonly number[]): number[] | undefined {
    return this.#diver.find(start, FIRST_DIVES) ?? this.#takeTurns(start);
  }

  #takeTurns(start: readonly number[]): number[] | undefined {
    const { graph, puzzle, watch } = this.#solver;
    let found: number[] | undefined;
    let isSettled = false;
    let turn = this.#climber?.start === start ? FULL_TURN : FIRST_TURN;
    let endOfTurn = watch.steps + FIRST_TURN;
    const landing: Landing = (remainder) => {
      if (!isSettled && watch.steps >= endOfTurn) {
        const climber = turn === FULL_TURN ? this.#climberFrom(start) : undefined;
        found = this.#dive(start, DIVE_STEPS_PER_STEP * turn) ?? climber?.find(2 * turn);
        isSettled = found !== undefined || climber?.isHopeless === true;
        turn = Math.min(2 * turn, FULL_TURN);
        endOfTurn = watch.steps + turn;
      }
      return isSettled ? DEAD : this.#landing(remainder);
    };
    for (const anagram of anagramsOf(graph, branchesBelow(this.#solver, landing, start))) {
      if (puzzle.allowsRepeatsOf(anagram)) return anagram;
    }
    return found;
  }

  #dive(start: readonly number[], steps: number): number[] | undefined {
    const { watch } = this.#solver;
    for (const lastStep = watch.steps + steps; watch.steps < lastStep; ) {
      const anagram = this.#diver.find(start, FIRST_DIVES);
      if (anagram) return anagram;
    }
    return undefined;
  }

  #climberFrom(start: readonly number[]): Climber {
    if (this.#climber?.start !== start) {
      this.#climber = new Climber(this.#solver, this.#random, start);
    }
    return this.#climber;
  }
}
