import type { Puzzle } from '../../puzzle/puzzle.js';
import { Remainder } from '../../puzzle/remainder.js';
import { mix } from '../../support/random.js';

/** One way to go on from an opening. Few of these are taken, so they hold as little as they can. */
export interface Extension {
  parent: Opening;
  /** A word or a filler, and its token. A filler's is the boundary. */
  word: number;
  token: number;
  /** Of the whole line so far; and that with a guess at the rest. */
  cost: number;
  priority: number;
  /** The same for extensions that any ending would suit about equally. */
  key: number;
}

/** The first words of a line. */
export interface Opening {
  /** The words, without fillers. */
  words: readonly number[];
  /** The same for the same words in any order. */
  hash: number;
  /** The tokens of the last two words. */
  previous: number;
  earlier: number;
  remainder: Remainder;
  /** The included words that it has still to place. */
  unplaced: readonly number[];
  cost: number;
  /** At the cost of the rest. */
  guess: number;
}

export function emptyOpening(puzzle: Puzzle, boundary: number): Opening {
  const remainder = new Remainder(puzzle);
  const [previous, earlier, unplaced] = [boundary, boundary, puzzle.included];
  return { words: [], hash: 0, previous, earlier, remainder, unplaced, cost: 0, guess: 0 };
}

export function extended({ parent, word, token, cost, priority }: Extension): Opening {
  const remainder = parent.remainder.copy();
  const { fillers, choices } = remainder.puzzle;
  if (word < choices) remainder.take(word);
  return {
    words: word < fillers ? parent.words : [...parent.words, word],
    hash: hashWith(parent, word),
    previous: token,
    earlier: parent.previous,
    remainder,
    unplaced: word < choices ? parent.unplaced : parent.unplaced.filter((each) => each !== word),
    cost,
    guess: priority - cost,
  };
}

export function hashWith({ hash }: Opening, word: number): number {
  return (hash + mix(word + 1)) | 0;
}
