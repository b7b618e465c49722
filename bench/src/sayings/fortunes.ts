import { readFileSync } from 'node:fs';
import { cleanText } from '@x/anagrams';
import { english } from '@x/wordlist-en';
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
/** The line that names who said it. */
const ATTRIBUTION = /^\s+--/;

export interface Saying {
  words: string[];
  sortedLetters: string;
}

/** The plain sentences of Debian's `fortunes` that the English list can spell, one for each set of letters. */
export function readSayings(): Saying[] {
  const listed = new Set(Array.from(english(), (word) => cleanText(word)));
  const sayings = new Map<string, Saying>();
  for (const sentence of COLLECTIONS.flatMap(entriesOf).flatMap(sentencesOf)) {
    const written = sentence.slice(0, -1).split(' ');
    const words = written.map((word) => cleanText(word)).filter((word) => word !== '');
    if (!/[.!?]$/.test(sentence) || !isPlain(written)) continue;
    if (!words.every((word) => listed.has(word))) continue;
    const sortedLetters = [...words.join('')].sort().join('');
    sayings.set(sortedLetters, { words, sortedLetters });
  }
  return [...sayings.values()];
}

function entriesOf(collection: string): string[][] {
  const path = fromDebian(`/usr/share/games/fortunes/${collection}`, 'fortunes');
  const entries: string[][] = [[]];
  for (const line of readFileSync(path, 'utf8').split('\n')) {
    if (line === '%') entries.push([]);
    else if (!ATTRIBUTION.test(line)) entries[entries.length - 1].push(line);
  }
  return entries;
}

function sentencesOf(lines: string[]): string[] {
  const words = lines.join(' ').match(/\S+/g) ?? [];
  const sentences: string[][] = [[]];
  for (const word of words) {
    sentences[sentences.length - 1].push(word);
    if (/[.!?]$/.test(word)) sentences.push([]);
  }
  return sentences.map((sentence) => sentence.join(' '));
}

/** Two words or more, with a capital to start, and no name, number or punctuation within. */
function isPlain([first, ...rest]: string[]): boolean {
  const isLowerCase = (word: string): boolean => word === 'I' || /^[a-z']+$/.test(word);
  return /^[A-Z][a-z']*$/.test(first) && rest.length > 0 && rest.every(isLowerCase);
}
