import { WordList } from '@x/wordlist';
import loadPhrases from '../data/phrases.cjs';

let list: WordList | undefined;

/** Set phrases and proper names, as they are written. */
export function phrases(): WordList {
  list ??= WordList.fromCanonical(loadPhrases().phrases);
  return list;
}
