import { anyOf, readLabels } from './labels.js';
import type { Recipe } from './languages.js';

/** The rating that cuss gives a word that is likely to be profanity wherever it is used. */
const LIKELY_PROFANITY = 2;

/** A test for the slurs and obscenities of a language, their inflections, and compounds with a hyphen. */
export function offensiveIn({ code, profanity = {} }: Recipe): (word: string) => boolean {
  const labelled = anyOf(readLabels(code, 'offensive'));
  const innocent = anyOf(readLabels(code, 'innocent'));
  const isRated = (word: string): boolean =>
    profanity[word] === LIKELY_PROFANITY && !innocent.test(word);
  const isOffensive = (word: string): boolean =>
    !innocent.test(word) &&
    (labelled.test(word.toLowerCase()) || isRated(word) || isRated(word.replace(/s$/, '')));
  return (word) =>
    isOffensive(word) ||
    (word.includes('-') && !innocent.test(word) && word.split('-').some(isOffensive));
}
