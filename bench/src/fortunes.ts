// Debian's fortune files, as sentences to find again from their letters.
import { readFileSync } from 'node:fs';
import { type CleanOptions, cleanText } from '@x/anagrams';

/** The line that names who said it. */
const ATTRIBUTION = /^\s+--/;

export interface Saying {
  words: string[];
  sortedLetters: string;
}

/** The text of each entry of a file. */
export function readEntries(path: string): string[] {
  const entries: string[][] = [[]];
  for (const line of readFileSync(path, 'utf8').split('\n')) {
    if (line === '%') entries.push([]);
    else if (!ATTRIBUTION.test(line)) entries[entries.length - 1].push(line);
  }
  return entries.map((lines) => lines.join('\n'));
}

export function sentencesOf(entry: string): string[] {
  const sentences: string[][] = [[]];
  for (const word of entry.match(/\S+/g) ?? []) {
    sentences[sentences.length - 1].push(word);
    if (/[.!?]$/.test(word)) sentences.push([]);
  }
  return sentences.map((sentence) => sentence.join(' '));
}

export function toSaying(sentence: string, rules?: CleanOptions): Saying {
  const cleaned = sentence.split(' ').map((word) => cleanText(word, rules));
  const words = cleaned.filter((word) => word !== '');
  return { words, sortedLetters: [...words.join('')].sort().join('') };
}

/** The sentences that a list can spell, one for each set of letters. */
export function spellable(
  sentences: readonly string[],
  list: Iterable<string>,
  rules?: CleanOptions,
): Saying[] {
  const listed = new Set(Array.from(list, (word) => cleanText(word, rules)));
  const sayings = sentences
    .map((sentence) => toSaying(sentence, rules))
    .filter(({ words }) => words.every((word) => listed.has(word)));
  return [...new Map(sayings.map((saying) => [saying.sortedLetters, saying])).values()];
}
