import { WordList } from '@x/wordlist';
import loadInflections from '../data/inflections.cjs';

let list: WordList | undefined;

/** The inflections of `phrases()`, such as "prima donnas" and "gave up". None is in that list too. */
export function inflectedPhrases(): WordList {
  list ??= WordList.fromCanonical(loadInflections().phrases);
  return list;
}
