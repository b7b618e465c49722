import type { WordList } from '@x/wordlist';
import { note } from '../output.js';
import type { WordOptions } from './options.js';

const STDIN = 0;

/** The lists that the options name, in order: the files, or else the bundled list. */
export async function loadLists(options: WordOptions): Promise<WordList[]> {
  const { dict, encoding } = options;
  if (dict === undefined) return [(await import('@x/wordlist-en')).english(options)];
  if (dict.indexOf('-') !== dict.lastIndexOf('-')) {
    throw new Error('standard input can be read only once, but -d - is given twice');
  }
  const { readWordList } = await import('@x/wordlist/node');
  return dict.map((file) => readWordList(file === '-' ? STDIN : file, { encoding, onNote: note }));
}
