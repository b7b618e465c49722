// The engine's refusals and notes, in the page's terms.
import type { Notice, SearchLimitError } from '@x/anagrams';
import { asSentence, quoted, showLetters } from '../wording.js';

/** To count or to jump is slow if there are many anagrams, and to find some is slow if there are few. */
export type Work = 'counting' | 'jumping' | 'finding';

const NARROW = 'Keep a word or two, or ask for fewer or longer words.';
const LOOSEN = 'Keep a word or two, or loosen the filters.';
const SUBJECTS: Record<Work, string> = {
  counting: 'Counting these anagrams',
  jumping: 'Jumping this far',
  finding: 'The search',
};

export function explain({ limit, remedies }: SearchLimitError, work: Work): string {
  if (limit === 'timeout') {
    return `${SUBJECTS[work]} took too long. ${work === 'finding' ? LOOSEN : NARROW}`;
  }
  const advice = remedies.includes('narrow')
    ? NARROW
    : 'Keep a word or two, or ask less of the clue.';
  return `${SUBJECTS[work]} needs more memory than a page can use. ${advice}`;
}

export function describeNotice(notice: Notice): string {
  switch (notice.code) {
    case 'unlistedExclusion':
      return `${quoted(notice.word)} is banned, but is not in the word list.`;
    case 'unmatchedPattern':
      return `The phrase lacks these known letters: ${showLetters([...notice.letters])}.`;
    case 'conflictWithLengths':
      return 'The kept words, or the limits on the number of words, do not fit the clue.';
    case 'notUniform':
      return 'There are too many to shuffle evenly, so some kinds come more often than others.';
    default:
      return asSentence(notice.message);
  }
}
