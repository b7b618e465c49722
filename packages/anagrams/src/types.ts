import type { Language } from '@x/wordlist';

/** One list of words, or an array of lists in which each adds to those before it (a cascade). */
export type WordSource = Iterable<string> | readonly Iterable<string>[];

/** Which characters count as the same letter. */
export interface CleanOptions {
  /** `'fold'` (the default) reads é as e, `'keep'` makes it a letter of its own, and `'expand'` folds but reads ä as ae. */
  accents?: 'fold' | 'keep' | 'expand';
  /** The language whose rules of letter case apply, such as `'tr'`. */
  locale?: string;
  /** Letters that folding leaves alone, such as `'ñ'`. */
  keepLetters?: string;
  /** Its `letters` apply where the other options say nothing. `accents` overrides those that it keeps. */
  language?: Language;
}

/** Settings of `parsePattern`. */
export interface PatternOptions extends CleanOptions {
  /** The lengths that the words must have. */
  lengths?: readonly number[];
}

/** Who is told of what may surprise the user, such as a letter that no word has. */
export interface Listeners {
  /** Gets a line of text. */
  onNote?: (note: string) => void;
  /** Gets the same note with a code and fields, for a program to act on. */
  onNotice?: (notice: Notice) => void;
}

/** A note. Later versions may add more codes. */
export type Notice = { message: string } & (
  | { code: 'unlistedExclusion'; word: string }
  | { code: 'unusableLetters' | 'unmatchedPattern'; letters: string }
  | { code: 'conflictWithLengths' | 'notUniform' }
  | { code: 'unlistedPreferences'; words: string[] }
  | { code: 'unmetPreferences' }
  | { code: 'idleOption'; option: string; needs?: string }
  | { code: 'unknownOption'; option: string; meant: string }
);

/** Settings of a finder. A `language` also gives `best` its model, and listeners serve every query. */
export interface AnagramsOptions extends CleanOptions, Listeners {
  /** Reduces a word or phrase to the letters that count. Replaces the default cleaning. */
  clean?: (text: string) => string;
  /** The default for the query option `sorted`. */
  sorted?: boolean;
  /** The default for the query option `min`. */
  min?: number;
  /** Remainders of more letters than this are not memoised: slower, smaller, the same results. */
  limit?: number;
  /** Bytes that one search may hold; 1 GiB by default. */
  maxMemory?: number;
}

/** Settings of one search. */
export interface Query extends Listeners {
  /** Sorts the words of each anagram. `anagrams()` also sorts the anagrams that it returns. */
  sorted?: boolean;
  /** Moves on through a cascade while there are fewer anagrams than this; 1 by default. */
  min?: number;
  /** The list of a cascade to start at, counting from 0, or from the end if negative. */
  startList?: number;
  /** Words that every anagram has, listed or not. Spaces separate words, except in a listed entry. */
  include?: readonly string[];
  /** As `include`, but each stays together, in order and as it was typed. */
  clauses?: readonly string[];
  /** For `best`: every result has one of these. More of them, and stronger ones, rank higher. A strength is above 0. */
  prefer?: readonly string[] | ReadonlyMap<string, number>;
  /** Words that no anagram has. Spaces separate words, except in a listed entry. */
  exclude?: readonly string[];
  /** The fewest letters in a word; included words are exempt. */
  minLength?: number;
  /** The most letters in a word; included words are exempt. */
  maxLength?: number;
  /** The fewest words in an anagram, included words counted. */
  minWords?: number;
  /** The most words in an anagram, included words counted. */
  maxWords?: number;
  /** `false` allows no word twice in one anagram. */
  repeats?: boolean;
  /** The lengths of the words, in order. They must add up to the letters. */
  lengths?: readonly number[];
  /** The words in order, with `?`, `.` or `_` for each unknown letter, such as `'c?t ????'`. Without gaps, it takes those of `lengths`. */
  pattern?: string;
  /** Exactly so many letters are added to the phrase's: 0, 1 or 2. */
  blanks?: number;
  /** Exactly so many of the phrase's letters are left out: 0, 1 or 2. */
  spare?: number;
  /** The most results to give. `count` ignores it. */
  maxResults?: number | bigint;
  /** How many results to jump over. `count` ignores it. */
  offset?: number | bigint;
  /** Gives the anagrams in random order, without repeats. */
  random?: boolean;
  /** An integer that fixes the random order. */
  seed?: number;
  /** Milliseconds from the call until `SearchLimitError`. */
  timeout?: number;
  /** Called now and then during long work. Throw from it to stop. */
  onProgress?: (progress: Progress) => void;
  /** The fewest milliseconds between calls of `onProgress`; 100 by default. */
  progressInterval?: number;
  /** Told by `best` how many anagrams there are, if that takes only a moment to count. */
  onTotal?: (total: Total) => void;
}

/** Settings of `chunks`. */
export interface ChunksQuery extends Query {
  /** The ASCII character between words; a space by default. Useful if entries have spaces. */
  separator?: string;
  /** Lets each chunk overwrite the one before. Faster, if you are done with a chunk by then. */
  reuseBuffer?: boolean;
}

/** Settings of `words`. */
export interface WordsQuery extends Query {
  /** Gives only words that occur in some full anagram. */
  strict?: boolean;
  /** Gives only these words, in this order unless another is asked for. */
  among?: readonly string[];
  /** Orders the words as `best` values them, instead of by code point. */
  commonestFirst?: boolean;
}

/** How far a search has come. */
export interface Progress {
  /** Milliseconds since the call. */
  elapsed: number;
  /** Words tried and anagrams given so far. It only grows, and its end is not known in advance. */
  steps: number;
}

/** How many anagrams `best` had to choose from. */
export interface Total {
  /** All of them, as `count` gives for the same lists. With `prefer`, those that have such a word. */
  all: bigint;
  /** Those that `best` can give, which leaves out the phrase itself. */
  ranked: bigint;
}

/** One result of `best`. */
export interface RankedAnagram {
  /** The words in their most natural order. */
  words: string[];
  /** Higher is better. Comparable only with other scores from the same search. */
  score: number;
  /** The letters that were added, sorted. It is there only with `blanks` or `spare`. */
  added?: string;
  /** The phrase's letters that were left out, sorted. It is there only with `blanks` or `spare`. */
  unused?: string;
}

/** What `pseudonyms` chooses from. Each list goes from the commonest name down. */
export interface NameLists {
  firstNames: readonly string[];
  surnames: readonly string[];
}

/** Settings of `pseudonyms`. */
export interface PseudonymOptions extends CleanOptions {
  /** The most results to give; 20 by default. */
  maxResults?: number;
}

/** One result of `pseudonyms`. */
export interface Pseudonym {
  /** A first name and a surname, and between them any initial with its full stop. */
  words: string[];
  /** The middle initial. It is there only if no first name and surname have all the letters. */
  initial?: string;
}
