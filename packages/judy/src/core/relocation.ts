import { bitsBelow, countBits, lowestBit } from './bits.js';

/**
 * One compaction of a heap. It keeps a bit for each 8-byte granule, set if the granule is free,
 * and a block moves down by the number of free granules before it.
 */
export class Relocation {
  readonly #granules: number;
  readonly #free: Int32Array;
  /** For each word of `#free`, the set bits in the words before it. */
  readonly #freeBefore: Int32Array;

  constructor(heapBytes: number) {
    this.#granules = heapBytes >>> 3;
    this.#free = new Int32Array((this.#granules >>> 5) + 1);
    this.#freeBefore = new Int32Array(this.#free.length);
  }

  markFree(block: number, size: number): void {
    const end = (block + size) >>> 3;
    for (let granule = block >>> 3; granule < end; granule = (granule | 31) + 1) {
      const upToEnd = end > (granule | 31) ? -1 : bitsBelow(end);
      this.#free[granule >>> 5] |= upToEnd & ~bitsBelow(granule);
    }
  }

  /** Moves every run of live blocks down, once all the free ones are marked. */
  slide(bytes: Uint8Array): void {
    for (let word = 1; word < this.#free.length; word++) {
      this.#freeBefore[word] = this.#freeBefore[word - 1] + countBits(this.#free[word - 1]);
    }
    let start = this.#next(this.#next(0, true), false);
    while (start < this.#granules) {
      const end = this.#next(start, true);
      bytes.copyWithin(this.moved(start * 8), start * 8, end * 8);
      start = this.#next(end, false);
    }
  }

  /** Where an address went. Its low three bits, which may hold a tag, are kept. */
  moved(address: number): number {
    const granule = address >>> 3;
    const word = granule >>> 5;
    return (
      address - 8 * (this.#freeBefore[word] + countBits(this.#free[word] & bitsBelow(granule)))
    );
  }

  /** The first free or live granule from `granule` on, or else the end of the heap. */
  #next(granule: number, free: boolean): number {
    const flip = free ? 0 : -1;
    let mask = ~bitsBelow(granule);
    for (let word = granule >>> 5; word < this.#free.length; word++, mask = -1) {
      const bits = (this.#free[word] ^ flip) & mask;
      if (bits !== 0) return word * 32 + lowestBit(bits);
    }
    return this.#granules;
  }
}
