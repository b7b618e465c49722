export const DEFAULT_MAX_MEMORY = 2 ** 30;

/** The options that bound what a search holds. Neither changes a count, or the order of a listing. */
export interface MemorySettings {
  maxMemory: number;
  limit: number;
}

/**
 * The share of `maxMemory` that each holder may take. A search holds one of three things:
 *
 *   the whole graph
 *   small graphs, which leave room for the tables of whoever reads them
 *   the counter, with small graphs and partial remainders beside it
 *
 * Any of them may have the cached line endings on top. Small graphs may also have drawn anagrams.
 */
export const SHARES = {
  wholeGraph: 15 / 16,
  smallGraphs: 5 / 8,
  counter: 13 / 16,
  graphsBesideCounter: 3 / 32,
  partialRemainders: 1 / 32,
  endings: 1 / 16,
  drawnAnagrams: 1 / 32,
} as const;

/** Of a graph's share, this much is for the memo that finds its nodes. */
export const MEMO_PART_OF_GRAPH = 4 / 15;

/** A listing gains nothing from more than these, since writing the lines is what takes the time. */
export const MAX_SMALL_GRAPH_BYTES = 2 ** 25;
export const MAX_ENDINGS_BYTES = 24 * 2 ** 20;

/** For finding the anagram that a listing starts with. It is fixed, so that the order is too. */
export const FIRST_ANAGRAM_BYTES = 2 ** 22;

/** A Judy array is copied as it grows, so for a moment it takes this many times its size. */
export const GROWTH_PEAK = 2;

/** Roughly what V8 takes for things that cannot be measured as they are made. */
export const BYTES_PER = {
  /** With its place in a table. */
  bigint: 64,
  partialRemainder: 500,
  /** A total that the counter keeps in a Judy array. */
  sparseTotal: 16,
  /** A small array, and its place in the result of `anagrams`. */
  anagram: 56,
  wordOfAnagram: 8,
  /** A result of `best`, with the candidates that it was chosen from. */
  rankedAnagram: 2000,
  letterOfRankedAnagram: 40,
  /** One way to add and leave out letters, or to fill slots, with its share of the tables. */
  filler: 400,
  tileOfFiller: 8,
} as const;

/** So many are allowed however low `maxMemory` is. */
export const ALWAYS_ALLOWED = {
  rankedAnagrams: 2000,
  partialRemainders: 1024,
  fillers: 2 ** 15,
} as const;

/** How many partial remainders a jump by the counter's totals may hold. */
export function mostPartials(maxMemory: number): number {
  const affordable = (maxMemory * SHARES.partialRemainders) / BYTES_PER.partialRemainder;
  return Math.max(ALWAYS_ALLOWED.partialRemainders, affordable);
}

/** A structure has filled its share. Never reaches the user. */
export class OutOfRoom extends Error {}

/** The task's result, or `undefined` if memory does not allow it. */
export function ifRoom<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof OutOfRoom) return undefined;
    throw error;
  }
}

/** Makes a large typed array, which the runtime may refuse whatever `maxMemory` says. */
export function allocate<Values>(kind: new (length: number) => Values, length: number): Values {
  try {
    return new kind(length);
  } catch {
    throw new OutOfRoom();
  }
}
