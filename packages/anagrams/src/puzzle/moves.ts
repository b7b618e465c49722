import type { Puzzle } from './puzzle.js';
import type { Remainder } from './remainder.js';

/**
 * Finds the words that can come next, 32 at a time.
 *
 * For each letter and each count there is a row of bits, one for each word, set if the word needs
 * more of the letter than that count. A remainder picks one row for each letter, and a word fits if
 * its bit is clear in all of them. A wider alphabet or a higher count only adds rows.
 */
export class Moves {
  readonly #puzzle: Puzzle;
  readonly #rowLength: number;
  readonly #bits: Int32Array;
  /** For each letter: its row for a count of 0, and the most that any word needs of it. */
  readonly #firstRow: Int32Array;
  readonly #mostNeeded: Int32Array;
  readonly #pickedRows: Int32Array;
  readonly #found: Int32Array;

  constructor(puzzle: Puzzle) {
    const alphabet = puzzle.counts.length;
    this.#puzzle = puzzle;
    this.#rowLength = (puzzle.choices + 31) >> 5;
    this.#firstRow = new Int32Array(alphabet + 1);
    this.#mostNeeded = new Int32Array(alphabet);
    this.#found = new Int32Array(puzzle.choices);
    this.#pickedRows = new Int32Array(alphabet);
    for (let letter = 0; letter < alphabet; letter++) {
      const rows = Math.min(puzzle.counts[letter], puzzle.longest);
      this.#firstRow[letter + 1] = this.#firstRow[letter] + rows;
    }
    this.#bits = new Int32Array(this.#firstRow[alphabet] * this.#rowLength);
    for (let word = 0; word < puzzle.choices; word++) this.#mark(word);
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
    return this.#writeFitting(this.#pickRows(counts, rarest), first, end, words, start, enough);
  }

  #pickRows(counts: Int32Array, rarest: number): number {
    let picked = 0;
    for (let letter = rarest; letter < counts.length; letter++) {
      if (counts[letter] >= this.#mostNeeded[letter]) continue;
      this.#pickedRows[picked++] = (this.#firstRow[letter] + counts[letter]) * this.#rowLength;
    }
    return picked;
  }

  #writeFitting(
    picked: number,
    first: number,
    end: number,
    words: Int32Array,
    start: number,
    enough: number,
  ): number {
    const bits = this.#bits;
    const rows = this.#pickedRows;
    const lastBlock = (end - 1) >> 5;
    let written = start;
    let inRange = -1 << (first & 31);
    for (let block = first >> 5; block <= lastBlock && written < enough; block++) {
      let tooNeedy = 0;
      for (let row = 0; row < picked; row++) tooNeedy |= bits[rows[row] + block];
      if (block === lastBlock) inRange &= -1 >>> (-end & 31);
      for (let fit = ~tooNeedy & inRange; fit !== 0; fit &= fit - 1) {
        words[written++] = (block << 5) + 31 - Math.clz32(fit & -fit);
      }
      inRange = -1;
    }
    return written;
  }

  #mark(word: number): void {
    const { letters, letterStart } = this.#puzzle;
    const bit = 1 << (word & 31);
    for (let at = letterStart[word], before = 0; at < letterStart[word + 1]; at++) {
      const letter = letters[at];
      before = at > letterStart[word] && letter === letters[at - 1] ? before + 1 : 0;
      this.#bits[(this.#firstRow[letter] + before) * this.#rowLength + (word >> 5)] |= bit;
      if (before >= this.#mostNeeded[letter]) this.#mostNeeded[letter] = before + 1;
    }
  }
}
