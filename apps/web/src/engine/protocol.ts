// What the page and its workers say to each other. A blob goes to a worker without being copied.
import type { Query } from '@x/anagrams';
import type { LanguageCode } from '@x/languages';
import type { LoadedThesaurus } from '@x/thesaurus-en/lazy';
import type { LetterRules, ParseOptions } from '@x/wordlist';
import type { EnglishOptions } from '@x/wordlist-en';

/** A person's own word file, and how to read it. */
export interface WordFile extends Pick<ParseOptions, 'format' | 'column' | 'encoding'> {
  content: Blob;
  affixes?: Blob;
}

/** A file that has been read: its bare words, which open at once, or else itself, if it has counts. */
export type OwnList = { canonical: Blob } | { file: WordFile };

/** How a word file was read. */
export interface FileReport {
  size: number;
  hasCounts: boolean;
  sample: string[];
  notes: string[];
  /** Whether it is a Hunspell dictionary that was read without its affix file. */
  isStemsOnly: boolean;
}

/** The files of a language other than English. */
export interface ListFiles {
  common: Blob;
  rare?: Blob;
  elisions?: Blob;
}

/** The words to search. As JSON it tells them from any others. */
export interface Words {
  lang: LanguageCode;
  letters: LetterRules;
  /** The language's own list, unless files replace it. */
  bundled?: { english: EnglishOptions } | { files: ListFiles };
  /** Only the counts of the first list rank anagrams. */
  own: (OwnList & { id: number })[];
}

export interface Search {
  phrase: string;
  query: Query;
  words: Words;
  /** How to show the one anagram that there is. */
  handMade?: string[];
}

/** As much of the English model as has arrived. */
export interface ModelFiles {
  model?: Blob;
  triples?: Blob;
}

/** A search with all that it needs, so that a worker that has just started can take it. */
export interface Job extends Search, ModelFiles {}

export type ThesaurusFiles = Partial<Record<keyof LoadedThesaurus, Blob>>;

export interface Found {
  anagrams: string[][];
  notes: string[];
}

export interface Ranked extends Found {
  /** Whether there were preferred words, and each anagram has one. */
  isOnTheme: boolean;
}

/** The number of anagrams, or why that is out of reach. */
export interface Total {
  count?: bigint;
  refusal?: string;
}

export interface ExportRequest {
  format: 'txt' | 'csv';
  isRanked: boolean;
  /** The position of the first anagram, from 0. */
  start: bigint;
  cap: number;
}

export interface ExportedFile {
  content: Blob;
  size: number;
  isCut: boolean;
}

/** A crossword's clue, or its squares, or both. */
export interface Puzzle {
  text: string;
  /** For each word, its letters, with `?` for each that is not known. */
  squares?: string[];
  words: Words;
}

export interface Solved {
  /** Whether answers by meaning were left out, since wordplay gave some. */
  hasOthers?: boolean;
  answers: { answer: string; reason: string }[];
  notes: string[];
}
