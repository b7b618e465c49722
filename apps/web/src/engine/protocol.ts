// What the page and its workers say to each other.
import type { Query } from '@x/anagrams';
import type { LanguageCode } from '@x/languages';
import type { ParseOptions } from '@x/wordlist';
import type { EnglishOptions } from '@x/wordlist-en';

/** A person's own word file, or a language's. A blob goes to a worker without being copied. */
export interface WordFile extends Pick<ParseOptions, 'format' | 'column' | 'encoding'> {
  id: number | LanguageCode;
  content: Blob;
  affixes?: Blob;
  elisions?: Blob;
}

/** How a word file was read. */
export interface FileReport {
  size: number;
  hasCounts: boolean;
  sample: string[];
  notes: string[];
  /** Whether it is a Hunspell dictionary that was read without its affix file. */
  isStemsOnly: boolean;
}

export interface Search {
  phrase: string;
  query: Query;
  /** Whose rules say which letters are the same. */
  lang: LanguageCode;
  words: { english: EnglishOptions } | { file: WordFile };
}

/** A search with all that it needs, so that a worker that has just started can take it. */
export interface Job extends Search {
  model?: Blob;
  triples?: Blob;
}

export interface Found {
  anagrams: string[][];
  notes: string[];
}

/** The number of anagrams, or why that is out of reach. */
export interface Total {
  count?: bigint;
  refusal?: string;
}

export interface ExportRequest {
  format: 'txt' | 'csv';
  isRanked: boolean;
  cap: number;
}

export interface ExportedFile {
  content: Blob;
  size: number;
  isCut: boolean;
}
