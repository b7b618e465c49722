// The words are in two parts: "standard" is the default list, and "extra" is all the rest. Each is
// sorted text, one word a line, with an index that cuts the text into runs of words with the same
// traits. A run is two characters:
//
//   FIRST_CODE + the place of its traits in the index  |  FIRST_CODE + its length in characters
//
// The files are in Latin-1. To keep bundles small, the text of "extra", which few programs
// read, is front-coded.

/** SCOWL's sizes, from the commonest words to the rarest that ship. */
export const LEVELS: readonly number[] = [10, 20, 35, 40, 50, 55, 60, 70];

/** The level of a word in a dialect that does not have it. */
export const ABSENT = 99;

/** The first printable character after the quotation mark, which would need an escape. */
export const FIRST_CODE = 35;

/** What decides which lists have a word. */
export interface Traits {
  /** The word's level in American spelling. */
  american: number;
  /** The word's level in British spelling. */
  british: number;
  name: boolean;
  offensive: boolean;
}

export interface Index {
  traits: Traits[];
  runs: string;
}

/** Sorts the runs of a text into `groups[n]` by the place `n` of their traits. */
export function distributeRuns(text: string, runs: string, groups: (string[] | undefined)[]): void {
  for (let run = 0, start = 0; run < runs.length; run += 2) {
    const end = start + runs.charCodeAt(run + 1) - FIRST_CODE;
    groups[runs.charCodeAt(run) - FIRST_CODE]?.push(text.slice(start, end));
    start = end;
  }
}
