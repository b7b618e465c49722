import { codePointsOf } from '../unicode.js';
import { type Guide, Next } from './guide.js';

const enum Distance {
  /** More than between any two strings, and still a small integer. */
  Far = 0x3ffffff0,
}

/**
 * Accepts the keys within a Levenshtein distance of a word.
 *
 * A state is a row of the usual table: column `c` is the distance from the key so far to the first
 * `c` characters of the word. Columns further than the limit from the diagonal are over the limit,
 * so a row holds only the band between.
 */
export class FuzzyGuide implements Guide {
  readonly #word: number[];
  readonly #limit: number;
  /** By level, the band of the row, and how many characters of the key it is for. */
  readonly #rows: number[][];
  readonly #lengths: number[] = [0];

  constructor(word: string, maxDistance: number) {
    this.#word = codePointsOf(word);
    this.#limit = Math.min(maxDistance, Distance.Far - 1) | 0;
    const row: number[] = [];
    for (let column = 0; column <= this.#lastColumn(0); column++) row.push(column);
    this.#rows = [row];
  }

  advance(from: number, to: number, codePoint: number): boolean {
    if (to === this.#rows.length) this.#rows.push([]);
    const word = this.#word;
    const before = this.#rows[from];
    const after = this.#rows[to];
    const length = this.#lengths[from] + 1;
    const firstBefore = this.#firstColumn(length - 1);
    const lastBefore = this.#lastColumn(length - 1);
    const first = this.#firstColumn(length);
    const last = this.#lastColumn(length);
    this.#lengths[to] = length;

    // The two rows may be one array: each cell is read before it is written.
    let diagonal = first > firstBefore ? before[0] : Distance.Far;
    let left: number = Distance.Far;
    let least: number = Distance.Far;
    for (let column = first; column <= last; column++) {
      const above = column <= lastBefore ? before[column - firstBefore] : Distance.Far;
      const same = column > 0 && word[column - 1] === codePoint;
      left = same ? diagonal : Math.min(diagonal, above, left) + 1;
      after[column - first] = left;
      diagonal = above;
      least = Math.min(least, left);
    }
    return least <= this.#limit;
  }

  accepts(level: number): boolean {
    return this.distance(level) <= this.#limit;
  }

  only(): number {
    return Next.Any;
  }

  /** The distance from the key at this level to the word, which is exact up to the limit. */
  distance(level: number): number {
    const length = this.#lengths[level];
    const column = this.#word.length;
    if (column > this.#lastColumn(length)) return Distance.Far;
    return this.#rows[level][column - this.#firstColumn(length)];
  }

  #firstColumn(length: number): number {
    return Math.max(0, length - this.#limit);
  }

  #lastColumn(length: number): number {
    return Math.min(this.#word.length, length + this.#limit);
  }
}
