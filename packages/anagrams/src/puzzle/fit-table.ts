import type { Puzzle } from './puzzle.js';

/**
 * Finds which of some words fit in a remainder, 32 at a time.
 *
 * For each letter and each count there is a row of bits, one for each word, set if the word needs
 * more of the letter than that count. A remainder picks one row for each letter, and a word fits if
 * its bit is clear in all of them. A wider alphabet or a higher count only adds rows.
 */
export class FitTable {
  readonly #rowLength: number;
  readonly #bits: Int32Array;
  /** For each letter: its row for a count of 0, and the most that any word needs of it. */
  readonly #firstRow: Int32Array;
  readonly #mostNeeded: Int32Array;
  readonly #pickedRows: Int32Array;
  #picked = 0;

  /** It numbers the words by their places in `order`, if that is given. */
  constructor(puzzle: Puzzle, order?: Int32Array) {
    const alphabet = puzzle.counts.length;
    const size = order?.length ?? puzzle.choices;
    this.#rowLength = (size + 31) >> 5;
    this.#firstRow = new Int32Array(alphabet + 1);
    this.#mostNeeded = new Int32Array(alphabet);
    this.#pickedRows = new Int32Array(alphabet);
    for (let letter = 0; letter < alphabet; letter++) {
      const rows = Math.min(puzzle.counts[letter], puzzle.longest);
      this.#firstRow[letter + 1] = this.#firstRow[letter] + rows;
    }
    this.#bits = new Int32Array(this.#firstRow[alphabet] * this.#rowLength);
    for (let place = 0; place < size; place++) this.#mark(puzzle, order?.[place] ?? place, place);
  }

  /** Picks the rows of a remainder. Letters rarer than `rarest` go untested. */
  pickRows(counts: Int32Array, rarest: number): void {
    let picked = 0;
    for (let letter = rarest; letter < counts.length; letter++) {
      if (counts[letter] >= this.#mostNeeded[letter]) continue;
      this.#pickedRows[picked++] = (this.#firstRow[letter] + counts[letter]) * this.#rowLength;
    }
    this.#picked = picked;
  }

  /**
   * Writes from `start` on the words from `first` up to `end` that fit, and returns where
   * they end. It may stop at `enough`.
   */
  writeFitting(
    first: number,
    end: number,
    words: Int32Array,
    start: number,
    enough: number,
  ): number {
    const bits = this.#bits;
    const rows = this.#pickedRows;
    const picked = this.#picked;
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

  #mark({ letters, letterStart }: Puzzle, word: number, place: number): void {
    const bit = 1 << (place & 31);
    for (let at = letterStart[word], before = 0; at < letterStart[word + 1]; at++) {
      const letter = letters[at];
      before = at > letterStart[word] && letter === letters[at - 1] ? before + 1 : 0;
      this.#bits[(this.#firstRow[letter] + before) * this.#rowLength + (place >> 5)] |= bit;
      if (before >= this.#mostNeeded[letter]) this.#mostNeeded[letter] = before + 1;
    }
  }
}
