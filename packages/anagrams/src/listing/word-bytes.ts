import type { Puzzle } from '../puzzle/puzzle.js';
import { allocateText, copy } from './bytes.js';

const DELETE = 0x7f;
/** A byte that UTF-8 never has, like FF. */
const DELETE_STAND_IN = 0xc0;

/** The words of a puzzle as UTF-8, each followed by the separator. */
export class WordBytes {
  readonly #text: DataView;
  readonly #starts: Int32Array;
  readonly #hasDelete: boolean;
  /** No anagram of the puzzle has more words than this, or more bytes. */
  readonly maxWords: number;
  readonly maxLine: number;

  constructor(puzzle: Puzzle, spellings: readonly string[], separator: string) {
    const bytes = new TextEncoder().encode(spellings.join(separator) + separator);
    this.#text = allocateText(bytes.length);
    this.#hasDelete = bytes.includes(DELETE);
    new Uint8Array(this.#text.buffer).set(bytes);
    if (this.#hasDelete) replace(new Uint8Array(this.#text.buffer), DELETE, DELETE_STAND_IN);
    this.#starts = new Int32Array(spellings.length + 1);
    let end = 0;
    spellings.forEach((spelling, word) => {
      // A character of four bytes is the only kind that has two UTF-16 units.
      for (let units = spelling.length + 1; units > 0; units--) {
        const lead = bytes[end];
        end += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        if (lead >= 0xf0) units--;
      }
      this.#starts[word + 1] = end;
    });
    this.maxWords = Math.ceil(puzzle.letterCount / puzzle.shortest) + puzzle.included.length;
    this.maxLine = boundOnLine(puzzle, this.#starts);
  }

  /** Writes a word and its separator, and returns where they end. */
  write(word: number, target: DataView, at: number): number {
    const start = this.#starts[word];
    const length = this.#starts[word + 1] - start;
    copy(this.#text, start, target, at, length);
    return at + length;
  }

  /** Makes lines of these words true UTF-8 again. */
  finish(lines: Uint8Array): void {
    if (this.#hasDelete) replace(lines, DELETE_STAND_IN, DELETE);
  }
}

/** Each letter takes at most the bytes for a letter of the longest-spelled word that has it. */
function boundOnLine(
  { choices, counts, lengths, letters, letterStart }: Puzzle,
  starts: Int32Array,
): number {
  const bytesPerLetter = new Float64Array(counts.length);
  for (let word = 0; word < choices; word++) {
    const bytes = (starts[word + 1] - starts[word]) / lengths[word];
    for (let at = letterStart[word]; at < letterStart[word + 1]; at++) {
      bytesPerLetter[letters[at]] = Math.max(bytesPerLetter[letters[at]], bytes);
    }
  }
  const included = starts[starts.length - 1] - starts[choices];
  return Math.ceil(
    counts.reduce((sum, count, letter) => sum + count * bytesPerLetter[letter], included),
  );
}

function replace(bytes: Uint8Array, old: number, replacement: number): void {
  for (let at = bytes.indexOf(old); at >= 0; at = bytes.indexOf(old, at)) bytes[at] = replacement;
}
