import type { LetterOptions, WordOptions } from '../../words/options.js';

export const DEFAULT_MEGABYTES = 1024;

/** The flags that ask for something other than the best anagrams. */
export const MODES = ['all', 'count', 'random', 'words'] as const;

/** Part `index` of `count`, counting from 1. */
export interface Shard {
  index: bigint;
  count: bigint;
}

export interface AnagramOptions extends WordOptions, LetterOptions {
  all?: boolean;
  count?: boolean;
  random?: boolean;
  words?: boolean;
  seed?: number;
  strict?: boolean;
  number?: number;
  offset?: bigint;
  shard?: Shard;
  sorted?: boolean;
  learn?: string[];
  json?: boolean;
  include?: string[];
  clause?: string[];
  about?: string[];
  prefer?: string[];
  exclude?: string[];
  minLength?: number;
  maxLength?: number;
  minWords?: number;
  maxWords?: number;
  repeats: boolean;
  lengths?: number[];
  pattern?: string;
  blanks?: number;
  spare?: number;
  min?: number;
  startList?: number;
  timeout?: number;
  maxMemory?: number;
}
