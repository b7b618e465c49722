const enum Count {
  /** This and any more is kept in the map. */
  Large = 0xff,
}

/**
 * A count for each offset in the states, at about a byte each. Memory is slow to touch for the
 * first time: an array of 32-bit counts would cost as much as the rest of opening.
 *
 * A pass takes each count as it reaches its state. The states that wait stand for distinct keys, of
 * which there are fewer than 2^31, so the large counts cannot fill a `Map`.
 */
export class Tally {
  readonly #small: Uint8Array;
  readonly #large = new Map<number, number>();

  constructor(length: number) {
    this.#small = new Uint8Array(length);
  }

  get(offset: number): number {
    const count = this.#small[offset];
    return count < Count.Large ? count : (this.#large.get(offset) as number);
  }

  set(offset: number, count: number): void {
    this.#small[offset] = Math.min(count, Count.Large);
    if (count >= Count.Large) this.#large.set(offset, count);
  }

  /** As `get`, for the last time. */
  take(offset: number): number {
    const count = this.get(offset);
    if (count >= Count.Large) this.#large.delete(offset);
    return count;
  }
}
