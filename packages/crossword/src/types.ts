import type { CleanOptions } from '@x/anagrams';

export const DEVICES = ['anagram', 'hidden', 'reversed'] as const;

/** How a clue gives its answer's letters: mixed up, in a row, or in a row backwards. */
export type Device = (typeof DEVICES)[number];

/** For each device, the single words that announce it in a clue, such as "mixed", "some" and "back". */
export type Indicators = Readonly<Record<Device, readonly string[]>>;

/** What a solver asks of a thesaurus. That of `@x/thesaurus-en` is one. */
export interface Thesaurus {
  /** Those of `among` that are close in meaning to a text. A strength is above 0, and at 1 it is as close as chance. */
  related(
    text: string,
    options: {
      among: readonly string[];
      /** Whether to take longer, and give even the weakest. */
      faint: boolean;
      onNotice?: (notice: { code: 'unknownWords'; message: string; words: string[] }) => void;
    },
  ): readonly { word: string; strength: number }[];
}

/** Settings of a solver. A `language` gives the rules for letters, and its model ranks entries that have no score. */
export interface CrosswordOptions extends CleanOptions {
  /** Ranks answers by how well they suit the rest of the clue, or `means`. */
  thesaurus?: Thesaurus;
  /** Rank an answer higher if its device is announced beside its letters. */
  indicators?: Indicators;
  /**
   * Takes the place of the language's model for entries: how unlikely one is as an answer to this clue or
   * meaning, which may be `''`. An ordinary word has 0, and one that is ten times less likely has 2.3.
   */
  rarity?: (entry: string, clue: string) => number;
}

/** Settings of `solve`. */
export interface SolveOptions {
  /** The squares of the grid, with `?`, `.` or `_` for each that is empty. */
  pattern?: string;
  /** The most answers to give; 10 by default. */
  limit?: number;
}

/** Settings of `fill`. */
export interface FillOptions {
  /** The lengths of the words, for a pattern that has no gaps. */
  lengths?: readonly number[];
  /** A definition. Entries that are close to it come first. */
  means?: string;
  /** The most answers to give; 10 by default. */
  limit?: number;
  /** Gets a line of text on any part of `means` that counts for nothing. */
  onNote?: (note: string) => void;
  /** Gets the same note with a code and fields, for a program to act on. */
  onNotice?: (notice: CrosswordNotice) => void;
}

/** A note. Later versions may add more codes. */
export type CrosswordNotice = { message: string } & (
  | { code: 'unknownWords'; words: string[] }
  | { code: 'noThesaurus' }
);

/** One result of `fill`. */
export interface Answer {
  /** As it is written, with its capitals, accents and gaps. */
  answer: string;
  /** Higher is better. Comparable only with other scores from the same call. */
  score: number;
}

/** One result of `solve`. */
export interface Solution extends Answer {
  device: Device;
  /** The words that give its letters, as the clue has them. */
  source: string;
  /** It is there only if no entry fits the lengths, and the answer was put together from words. */
  guess?: true;
}
