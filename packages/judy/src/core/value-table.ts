const enum Chunk {
  Bits = 15,
  Mask = (1 << Bits) - 1,
}

const NO_VACANCY = -1;
const NEGLIGIBLE_VACANCIES = 32;

/** Holds the values that are not numbers, in chunks, because V8 limits the length of an array. */
export class ValueTable {
  /** Places that hold a value. */
  size = 0;
  /** Places in all, vacant ones included. */
  #length = 0;
  /** A vacant place holds the index of the next one. */
  #firstVacant = NO_VACANCY;
  // Spelled out, because an empty array would take room for 17 values at its first push.
  #firstChunk: unknown[] = [undefined, undefined, undefined];
  #laterChunks: unknown[][] | undefined;

  get(index: number): unknown {
    return this.chunkOf(index)[index & Chunk.Mask];
  }

  /** Stores a value and gives its index. */
  add(value: unknown): number {
    let index = this.#firstVacant;
    if (index === NO_VACANCY) index = this.#length++;
    else this.#firstVacant = this.get(index) as number;
    this.chunkOf(index)[index & Chunk.Mask] = value;
    this.size++;
    return index;
  }

  remove(index: number): void {
    this.chunkOf(index)[index & Chunk.Mask] = this.#firstVacant;
    this.#firstVacant = index;
    this.size--;
  }

  clone(): ValueTable {
    const copy = new ValueTable();
    copy.size = this.size;
    copy.#length = this.#length;
    copy.#firstVacant = this.#firstVacant;
    copy.#firstChunk = this.#firstChunk.slice();
    copy.#laterChunks = this.#laterChunks?.map((chunk) => chunk.slice());
    return copy;
  }

  /** Whether a new table would be much smaller, and the removals have paid for a walk over `keys`. */
  isMostlyVacant(keys: number): boolean {
    return this.#length - this.size >= Math.max(this.size, keys / 8, NEGLIGIBLE_VACANCIES);
  }

  // A `#private` method would add a field to every table.
  private chunkOf(index: number): unknown[] {
    if (index <= Chunk.Mask) return this.#firstChunk;
    const chunk = (index >>> Chunk.Bits) - 1;
    this.#laterChunks ??= [];
    this.#laterChunks[chunk] ??= new Array(Chunk.Mask + 1);
    return this.#laterChunks[chunk];
  }
}
