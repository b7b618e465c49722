import { type Anagrams, type Notice, type Query, SearchLimitError } from '@x/anagrams';
import { describeNotice } from './explain.js';
import type { Found, Search } from './protocol.js';

/** To walk past this many anagrams is quicker than to jump, which may count them all again. */
const SHORT_WALK = 200n;
const LONGEST_WALK = 10_000n;

/** Reads pages of one listing. It stays open between them, so scrolling on costs next to nothing. */
export class Cursor {
  readonly #open: (offset: bigint) => Iterator<string[]>;
  readonly #notes = new Set<string>();
  readonly #handMade: string[] | undefined;
  #anagrams: Iterator<string[]> | undefined;
  #position = 0n;

  constructor(finder: Anagrams, { phrase, handMade }: Search, query: Query) {
    const onNotice = (notice: Notice): unknown => this.#notes.add(describeNotice(notice));
    this.#open = (offset) => finder.iterator(phrase, { ...query, offset, onNotice });
    this.#handMade = handMade;
  }

  read(start: bigint, size: number): Found {
    const isNear = this.#position <= start && start <= this.#position + SHORT_WALK;
    try {
      return this.#read(start, size, isNear ? this.#position : start);
    } catch (error) {
      // A shuffle that is not uniform cannot jump at all, but it is the same from its start.
      if (error instanceof SearchLimitError && error.limit !== 'timeout' && start <= LONGEST_WALK)
        return this.#read(start, size, 0n);
      throw error;
    }
  }

  #read(start: bigint, size: number, from: bigint): Found {
    const source = (from === this.#position && this.#anagrams) || this.#open(from);
    // An iterator that has thrown is finished, so it is put back only on success.
    this.#anagrams = undefined;
    const anagrams: string[][] = [];
    let position = from;
    for (; anagrams.length < size; position++) {
      const { done, value } = source.next();
      if (done) break;
      if (position >= start) anagrams.push(this.#handMade ?? value);
    }
    this.#anagrams = source;
    this.#position = position;
    return { anagrams, notes: [...this.#notes] };
  }
}
