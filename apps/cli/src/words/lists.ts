import type { WordList } from '@x/wordlist';
import { note } from '../output.js';
import { loadLanguage } from './languages.js';
import type { WordOptions } from './options.js';
import { nameOf, readFile } from './read-file.js';

const HUNSPELL_NAME = /\.dic(\.gz)?$/i;
const SAMPLE_FOR_COUNTS = 100;

/** The files of `--dict`, if it is given, and those of `--add-dict`. */
export interface WordFiles {
  own: WordList[] | undefined;
  added: WordList[];
}

export function readWordFiles(options: WordOptions): WordFiles {
  const { dict = [], addDict = [] } = options;
  const files = [...dict, ...addDict];
  if (files.indexOf('-') !== files.lastIndexOf('-')) {
    const flags = addDict.includes('-') ? '- is given for two word files' : '-d - is given twice';
    throw new Error(`standard input can be read only once, but ${flags}`);
  }
  // A dictionary may come with a plain list of one's own, which has no affixes to expand.
  const dictionaries = files.filter((file) => HUNSPELL_NAME.test(file));
  const mayHaveAffixes = dictionaries.length > 0 ? dictionaries : files;
  const read = (file: string): WordList =>
    readFile(file, { ...options, affixes: options.affixes && mayHaveAffixes.includes(file) });
  return { own: options.dict?.map(read), added: addDict.map(read) };
}

/** The lists that the options name, in order: the files, or else a bundled list. The first has any added words. */
export function loadLists(
  options: WordOptions,
  files: WordFiles = readWordFiles(options),
): WordList[] {
  const lists = [...(files.own ?? [loadLanguage(options).words()])];
  for (const [at, file] of (options.addDict ?? []).entries()) {
    const added = files.added[at];
    if (hasCounts(added)) {
      note(
        `${nameOf(file)}: its counts are not used, since they are on another scale than the list's`,
      );
    }
    lists[0] = lists[0].withWords(added);
  }
  return lists;
}

function hasCounts(list: WordList): boolean {
  return list
    .pick(SAMPLE_FOR_COUNTS, { seed: 0 })
    .some((word) => list.frequency(word) !== undefined);
}

/** Whether the words are the bundled English ones, with any added, which have levels and a model but no counts. */
export function usesEnglishList({ dict, lang = 'en' }: WordOptions): boolean {
  return dict === undefined && lang === 'en';
}
