/*
 * A cell is the eight bytes in a leaf that hold a key's value. A number is stored as itself.
 * Anything else, and NaN, is a NaN whose bits say where the value is:
 *
 *   | index: 4 | tag: 4 |        the index is into CONSTANTS or into the array's ValueTable
 */
export const enum Cell {
  Index = 0,
  Tag = 4,
  Bytes = 8,
}

export const enum Tag {
  Constant = 0x7ff90000,
  Boxed = 0x7ffa0000,
}

/** Values that need no place in a table. */
export const CONSTANTS: readonly unknown[] = [Number.NaN, undefined, null, false, true];

const enum Chunk {
  Bits = 15,
  Mask = (1 << Bits) - 1,
}

const NO_VACANCY = -1;

/** Holds the values that are not numbers, in chunks, because V8 limits the length of an array. */
export class ValueTable {
  /** Places that hold a value. */
  size = 0;
  /** Places in all, vacant ones included. */
  length = 0;
  /** A vacant place holds the index of the next one. */
  #firstVacant = NO_VACANCY;
  // Spelled out, because an empty array would take room for 17 values at its first push.
  readonly #chunks: unknown[][] = [[undefined, undefined, undefined]];

  get(index: number): unknown {
    return this.#chunks[index >>> Chunk.Bits][index & Chunk.Mask];
  }

  /** Stores a value and gives its index. */
  add(value: unknown): number {
    let index = this.#firstVacant;
    if (index === NO_VACANCY) {
      index = this.length++;
      if (index >>> Chunk.Bits === this.#chunks.length)
        this.#chunks.push(new Array(Chunk.Mask + 1));
    } else {
      this.#firstVacant = this.get(index) as number;
    }
    this.#put(index, value);
    this.size++;
    return index;
  }

  remove(index: number): void {
    this.#put(index, this.#firstVacant);
    this.#firstVacant = index;
    this.size--;
  }

  #put(index: number, value: unknown): void {
    this.#chunks[index >>> Chunk.Bits][index & Chunk.Mask] = value;
  }
}
