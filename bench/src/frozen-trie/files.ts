import { scratch } from '../processes.js';

/** Where the suite saves the word list for the processes that open it. */
export const TRIE_FILE: string = scratch('words.trie');
export const CSPELL_FILE: string = scratch('words.btrie');
