// Opens the words of a search.
import { LANGUAGES } from '@x/languages';
import type { Language, WordList } from '@x/wordlist';
import type { EnglishOptions } from '@x/wordlist-en';
import { readCountedWords, readElisions, readWords } from './list-files.js';
import type { ListFiles, Words } from './protocol.js';
import { openOwnList } from './read-file.js';

/** Only the scripts for English hold its words. */
export type English = (options: EnglishOptions) => Language;

export interface Vocabulary {
  language: Language;
  /** The language's own list comes first, if it is in use. */
  lists: WordList[];
}

export async function openVocabulary(words: Words, english?: English): Promise<Vocabulary> {
  const { lang, letters, own } = words;
  const bundled = await openBundled(words, english);
  const ownLists = await Promise.all(own.map(openOwnList));
  const lists = bundled ? [bundled.words(), ...ownLists] : ownLists;
  return { language: { ...LANGUAGES[lang], ...bundled, letters, words: () => lists[0] }, lists };
}

async function openBundled(
  { bundled }: Words,
  english: English | undefined,
): Promise<Pick<Language, 'words' | 'elisions' | 'model'> | undefined> {
  if (bundled === undefined) return undefined;
  if ('files' in bundled) return openFiles(bundled.files);
  if (english === undefined) throw new Error('this worker has no English words');
  return english(bundled.english);
}

async function openFiles({
  common,
  rare,
  elisions,
}: ListFiles): Promise<Pick<Language, 'words' | 'elisions'>> {
  const usual = readCountedWords(await common.text());
  const list = rare ? usual.withWords(readWords(await rare.text())) : usual;
  return { words: () => list, elisions: elisions && readElisions(await elisions.text()) };
}
