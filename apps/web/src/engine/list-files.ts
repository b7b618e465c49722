// A language's words and its elisions as files, since the page's workers load no language's code.
import { expandFrontCoding, frontCode } from '@x/word-data';
import { type Elision, WordList } from '@x/wordlist';

interface ElisionFile {
  elided: Omit<Elision, 'goesBefore'>[];
  /** Some places in `elided`, as JSON, and the words that just those go before, front-coded. */
  before: [places: string, words: string][];
}

export function writeWords(words: readonly string[]): string {
  const odd = words.find((word) => /\d/.test(word));
  if (odd !== undefined) throw new Error(`front coding cannot hold the digit in "${odd}"`);
  return frontCode(words);
}

export function readWords(text: string): Iterable<string> {
  return expandFrontCoding(text);
}

/** The words, and then their counts, on a line each. Apart, they compress to two thirds of a word file. */
export function writeCountedWords(list: WordList): string {
  const words = list.all();
  return `${writeWords(words)}\n${words.map((word) => list.frequency(word) ?? '').join(' ')}`;
}

export function readCountedWords(text: string): WordList {
  const [words, countsLine] = text.split('\n');
  const counts = countsLine.split(' ');
  const rows = Array.from(readWords(words), (word, at) => `${word}\t${counts[at]}\n`);
  return WordList.parse(`word\tcount\n${rows.join('')}`);
}

export function writeElisions(elisions: readonly Elision[], words: readonly string[]): string {
  const groups = new Map<string, string[]>();
  for (const word of words) {
    const places = [...elisions.keys()].filter((place) => elisions[place].goesBefore(word));
    if (places.length === 0) continue;
    const key = JSON.stringify(places);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(word);
  }
  const file: ElisionFile = {
    elided: elisions.map(({ text, fullForms, share }) => ({ text, fullForms, share })),
    before: [...groups].map(([places, group]) => [places, writeWords(group)]),
  };
  return JSON.stringify(file);
}

export function readElisions(text: string): Elision[] {
  const { elided, before }: ElisionFile = JSON.parse(text);
  const placesOf = new Map<string, number[]>();
  for (const [json, words] of before) {
    const places = JSON.parse(json);
    for (const word of readWords(words)) placesOf.set(word, places);
  }
  return elided.map((each, place) => ({
    ...each,
    goesBefore: (word) => placesOf.get(word)?.includes(place) ?? false,
  }));
}
