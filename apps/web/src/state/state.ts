import type { LanguageCode } from '@x/languages';

export const VIEWS = ['best', 'all', 'shuffled'] as const;
export type View = (typeof VIEWS)[number];

/** All that the address holds. What people type stays as they typed it, even while it is wrong. */
export interface State {
  phrase: string;
  lang: LanguageCode;
  kept: readonly string[];
  banned: readonly string[];
  minWords: string;
  maxWords: string;
  minLength: string;
  maxLength: string;
  noRepeats: boolean;
  lengths: string;
  pattern: string;
  blanks: number;
  spare: number;
  names: boolean;
  rare: boolean;
  /** Whether the words come from a file. The file itself is in no address. */
  ownFile: boolean;
  view: View;
  seed: number;
  /** The position in the listing that is scrolled to, from 0. */
  at: bigint;
  /** The anagram that is on show, if any. */
  pick: readonly string[];
}

export const NO_FILTERS = {
  minWords: '',
  maxWords: '',
  minLength: '',
  maxLength: '',
  noRepeats: false,
} satisfies Partial<State>;

export const NO_CLUE = { lengths: '', pattern: '', blanks: 0, spare: 0 } satisfies Partial<State>;

export const USUAL_WORDS = { names: false, rare: false, ownFile: false } satisfies Partial<State>;

export const EMPTY: State = {
  phrase: '',
  lang: 'en',
  kept: [],
  banned: [],
  ...NO_FILTERS,
  ...NO_CLUE,
  ...USUAL_WORDS,
  view: 'best',
  seed: 0,
  at: 0n,
  pick: [],
};

/** The engine's limit. */
export const MOST_LETTERS = 1000;

/** How many of a group of settings differ from these defaults. */
export function countChanged(state: State, defaults: Partial<State>): number {
  return Object.entries(defaults).filter(([key, value]) => state[key as keyof State] !== value)
    .length;
}
