import type { Puzzle } from '../puzzle/puzzle.js';
import type { Remainder } from '../puzzle/remainder.js';

/** Words of about this length are plentiful; longer or shorter ones are harder to find. */
const EASY_LENGTH = 4.5;

/**
 * Guesses how hard a remainder will be to finish, for searches that cannot try everything.
 *
 * Its imbalance is the surprise, in nats, of drawing exactly its letters from the letters of the
 * puzzle's words. A heap of consonants or a leftover q is a great surprise, and spells little.
 */
export class LetterImbalance {
  readonly #puzzle: Puzzle;
  readonly #logShare: Float64Array;
  readonly #log: Float64Array;

  /** `weight` says how much each word's letters count. */
  constructor(puzzle: Puzzle, weight: (word: number) => number = () => 1) {
    const { letters, letterStart, counts } = puzzle;
    const uses = new Float64Array(counts.length);
    for (let word = puzzle.fillers; word < puzzle.choices; word++) {
      const share = weight(word);
      for (let at = letterStart[word]; at < letterStart[word + 1]; at++) uses[letters[at]] += share;
    }
    const total = uses.reduce((sum, use) => sum + use, 0) || 1;
    this.#puzzle = puzzle;
    this.#logShare = uses.map((use) => Math.log(Math.max(use / total, 1e-6)));
    this.#log = Float64Array.from({ length: puzzle.letterCount + 1 }, (_, n) => Math.log(n));
  }

  /** How much taking a word adds to the imbalance. Usually some words lessen it. */
  change(remainder: Remainder, word: number): number {
    const { letters, letterStart } = this.#puzzle;
    const { counts, wordsTaken } = remainder;
    const logShare = this.#logShare;
    const log = this.#log;
    let left = remainder.letters;
    let change = 0;
    let last = -1;
    let count = 0;
    for (let at = letterStart[word], end = letterStart[word + 1]; at < end; at++) {
      const letter = letters[at];
      count = letter === last ? count - 1 : counts[letter];
      last = letter;
      change += logShare[letter] + log[left--] - log[count];
    }
    if (!this.#puzzle.limitsWords) return change;
    const before = this.#lengthImbalance(remainder.letters, wordsTaken);
    return change + this.#lengthImbalance(left, wordsTaken + 1) - before;
  }

  /** The imbalance of having too many letters for `maxWords`, or too few for `minWords`. */
  #lengthImbalance(letters: number, wordsTaken: number): number {
    const { minWords, maxWords } = this.#puzzle.rules;
    const mostWords = Math.max(1, maxWords - wordsTaken);
    const fewestWords = Math.max(1, minWords - wordsTaken);
    const surplus = Math.max(0, letters - EASY_LENGTH * mostWords);
    const shortage = minWords > wordsTaken ? Math.max(0, EASY_LENGTH * fewestWords - letters) : 0;
    return surplus ** 2 / mostWords + shortage ** 2 / fewestWords;
  }
}
