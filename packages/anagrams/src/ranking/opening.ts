import type { Puzzle } from '../puzzle/puzzle.js';
import { Remainder } from '../puzzle/remainder.js';
import { mix } from '../support/random.js';

/** The first words of a line: those of its parent, and one more. The empty one has no parent. */
export interface Opening {
  parent: Opening | undefined;
  token: number;
  word: number;
  cost: number;
  imbalance: number;
  /** The cost, and a guess at that of the rest. */
  priority: number;
  /** The same for openings that any ending would suit about equally. */
  key: number;
}

export const EMPTY_OPENING: Opening = {
  parent: undefined,
  token: -1,
  word: -1,
  cost: 0,
  imbalance: 0,
  priority: 0,
  key: 0,
};

/** All that follows from one opening at a time. There are too many for each to keep its own. */
export class OpeningInHand {
  opening: Opening = EMPTY_OPENING;
  /** Its words and fillers, in order. */
  words: number[] = [];
  readonly timesUsed: Int32Array;
  readonly remainder: Remainder;
  /** How many words it has, and the tokens of the last two. */
  position = 0;
  previous: number;
  earlier: number;
  /** The included words that it has still to place. */
  unplaced: readonly number[];
  #hash = 0;
  readonly #boundary: number;

  /** `boundary` is the token before the first. */
  constructor(puzzle: Puzzle, boundary: number) {
    this.timesUsed = new Int32Array(puzzle.words.length);
    this.remainder = new Remainder(puzzle);
    this.unplaced = puzzle.included;
    this.#boundary = this.previous = this.earlier = boundary;
  }

  take(opening: Opening): void {
    const { remainder, timesUsed } = this;
    const { choices, selectors, included } = remainder.puzzle;
    for (const word of this.words) {
      timesUsed[word] = 0;
      if (word < choices) remainder.putBack(word);
    }
    this.opening = opening;
    this.words = [];
    this.#hash = 0;
    for (let step = opening; step.parent !== undefined; step = step.parent) {
      this.words.push(step.word);
      this.#hash = this.hashWith(step.word);
      timesUsed[step.word]++;
      if (step.word < choices) remainder.take(step.word);
    }
    this.words.reverse();
    this.position = Math.max(0, this.words.length - selectors);
    this.previous = this.position > 0 ? opening.token : this.#boundary;
    this.earlier = this.position > 1 ? (opening.parent as Opening).token : this.#boundary;
    this.unplaced = included.filter((word) => timesUsed[word] === 0);
  }

  /** The same for the same words in any order. */
  hashWith(word: number): number {
    return (this.#hash + mix(word + 1)) | 0;
  }
}
