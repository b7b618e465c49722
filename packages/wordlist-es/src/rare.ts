import { expandFrontCoding, withoutNotices } from '@x/word-data';
import type { Language, WordList } from '@x/wordlist';
import { language as common } from './language.js';

/** The text of `data/rare.txt`, which the build fills in. */
declare const RARE_WORDS: string;

let list: WordList | undefined;

/** Spanish with every form of its spelling dictionary. The added words have no counts, and so rank last. */
export const language: Language = {
  ...common,
  words() {
    list ??= common.words().withWords(expandFrontCoding(withoutNotices(RARE_WORDS)[0]));
    return list;
  },
};
