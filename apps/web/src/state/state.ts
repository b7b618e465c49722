import type { LanguageCode } from '@x/languages';

export const VIEWS = ['best', 'all', 'shuffled', 'pseudonyms'] as const;
export type View = (typeof VIEWS)[number];

/** A word that every anagram has, or a clause: words that also stay together, in their order. */
export interface Kept {
  text: string;
  isClause: boolean;
}

/** All that the address holds. What people type stays as they typed it, even while it is wrong. */
export interface State {
  phrase: string;
  lang: LanguageCode;
  /** The theme. */
  about: string;
  kept: readonly Kept[];
  banned: readonly string[];
  minWords: string;
  maxWords: string;
  minLength: string;
  maxLength: string;
  noRepeats: boolean;
  /** A whole crossword clue, whose answers take the place of the phrase's anagrams. */
  clue: string;
  lengths: string;
  pattern: string;
  blanks: number;
  spare: number;
  oneWord: boolean;
  names: boolean;
  rare: boolean;
  keepLetters: string;
  /** Whether words come from a file. The file itself is in no address. */
  ownFile: boolean;
  /** Whether that file is added to the language's list, and does not replace it. */
  addFile: boolean;
  view: View;
  seed: number;
  /** The position in the listing that is scrolled to, from 0. */
  at: bigint;
  /** The anagram that is on show, if any. */
  pick: readonly string[];
  /** The word whose meaning is on show, if any. */
  define: string;
}

/** What the builder sets. */
export type Choices = Pick<State, 'kept' | 'banned'>;

export const NO_FILTERS = {
  minWords: '',
  maxWords: '',
  minLength: '',
  maxLength: '',
  noRepeats: false,
} satisfies Partial<State>;

export const NO_CLUE = {
  clue: '',
  lengths: '',
  pattern: '',
  blanks: 0,
  spare: 0,
  oneWord: false,
} satisfies Partial<State>;

export const USUAL_WORDS = {
  names: false,
  rare: false,
  keepLetters: '',
  ownFile: false,
} satisfies Partial<State>;

export const EMPTY: State = {
  phrase: '',
  lang: 'en',
  about: '',
  kept: [],
  banned: [],
  ...NO_FILTERS,
  ...NO_CLUE,
  ...USUAL_WORDS,
  addFile: false,
  view: 'best',
  seed: 0,
  at: 0n,
  pick: [],
  define: '',
};

/** The engine's limit. */
export const MOST_LETTERS = 1000;
