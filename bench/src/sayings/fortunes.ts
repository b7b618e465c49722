import { english } from '@x/wordlist-en';
import { readEntries, type Saying, sentencesOf, spellable } from '../fortunes.js';
import { fromDebian } from '../processes.js';

/** The collections that are mostly everyday English. */
const COLLECTIONS = [
  'fortunes',
  'platitudes',
  'wisdom',
  'people',
  'love',
  'work',
  'literature',
  'men-women',
  'food',
  'kids',
  'education',
  'humorists',
];

/** The plain sentences of Debian's `fortunes` that the English list can spell, one for each set of letters. */
export function readSayings(): Saying[] {
  const entries = COLLECTIONS.flatMap((name) =>
    readEntries(fromDebian(`/usr/share/games/fortunes/${name}`, 'fortunes')),
  );
  return spellable(entries.flatMap(sentencesOf).filter(isPlain), english());
}

/** Two words or more, with a capital to start, a stop to end, and no name, number or punctuation within. */
function isPlain(sentence: string): boolean {
  return /^[A-Z][a-z']*(?: (?:I|[a-z']+))+[.!?]$/.test(sentence);
}
