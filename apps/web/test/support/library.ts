// The library's own answers, in Node.
import { englishAnagrams } from '@x/anagrams/english';

export const english = englishAnagrams();

export function best(phrase, query = {}, finder = english) {
  return finder.best(phrase, { maxResults: 20, ...query }).map(({ words }) => words.join(' '));
}

export function listed(phrase, query) {
  return [...english.iterator(phrase, query)].map((words) => words.join(' '));
}
