// What the page and its workers say to each other.
import type { Query } from '@x/anagrams';
import type { EnglishOptions } from '@x/wordlist-en';

/** A person's own word file. A blob goes to a worker without being copied. */
export interface WordFile {
  id: number;
  content: Blob;
  encoding: string | undefined;
}

/** How a word file was read. */
export interface FileReport {
  size: number;
  hasCounts: boolean;
  sample: string[];
  notes: string[];
}

export interface Search {
  phrase: string;
  query: Query;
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
