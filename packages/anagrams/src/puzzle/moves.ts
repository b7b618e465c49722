import { FitTable } from './fit-table.js';
import type { Puzzle } from './puzzle.js';
import type { Remainder } from './remainder.js';

/** Finds the words that can come next: those that fit, in the bucket of the rarest letter left. */
export class Moves {
  readonly #puzzle: Puzzle;
  readonly #table: FitTable;
  readonly #found: Int32Array;

  constructor(puzzle: Puzzle) {
    this.#puzzle = puzzle;
    this.#table = new FitTable(puzzle);
    this.#found = new Int32Array(puzzle.choices);
  }

  /** The words from `lowest` on that can come next, in order. Valid until the next call. */
  from(remainder: Remainder, lowest = 0): Int32Array {
    return this.#found.subarray(0, this.write(remainder, lowest, this.#found, 0));
  }

  /** The first of those words, found without looking at the rest. */
  first(remainder: Remainder, lowest: number): number | undefined {
    return this.write(remainder, lowest, this.#found, 0, 1) > 0 ? this.#found[0] : undefined;
  }

  /** Writes those words from `start` on, and returns where they end. It may stop at `enough`. */
  write(
    remainder: Remainder,
    lowest: number,
    words: Int32Array,
    start: number,
    enough: number = words.length,
  ): number {
    const { counts, letters, wordsTaken } = remainder;
    const puzzle = this.#puzzle;
    const { minWords, maxWords } = puzzle.rules;
    if (letters === 0 || wordsTaken >= maxWords) return start;
    const { rarest } = remainder;

    // The word must leave enough letters for the fewest words allowed, and few enough for the most.
    const longest = letters - Math.max(0, minWords - wordsTaken - 1) * puzzle.shortest;
    const shortest = letters - (maxWords - wordsTaken - 1) * puzzle.longest;
    const first = Math.max(lowest, puzzle.firstWithin(rarest, longest));
    const end = puzzle.firstWithin(rarest, shortest - 1);
    if (first >= end) return start;
    this.#table.pickRows(counts, rarest);
    return this.#table.writeFitting(first, end, words, start, enough);
  }
}
