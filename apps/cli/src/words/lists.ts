import type { WordList } from '@x/wordlist';
import { readWordList } from '@x/wordlist/node';
import { english } from '@x/wordlist-en';
import { note } from '../output.js';
import type { WordOptions } from './options.js';

const STDIN = 0;

/** The lists that the options name, in order: the files, or else the bundled list. */
export function loadLists(options: WordOptions): WordList[] {
  const { dict, encoding } = options;
  if (dict === undefined) return [english(options)];
  if (dict.indexOf('-') !== dict.lastIndexOf('-')) {
    throw new Error('standard input can be read only once, but -d - is given twice');
  }
  return dict.map((file) => readWordList(file === '-' ? STDIN : file, { encoding, onNote: note }));
}
