// A language's elisions as a file, since the page's workers load no language's code.
import type { Elision } from '@x/wordlist';

interface ElisionFile {
  elided: Omit<Elision, 'goesBefore'>[];
  /** Words, each with the places in `elided` of those that go before it. */
  before: [string, number[]][];
}

export function writeElisions(elisions: readonly Elision[], words: readonly string[]): string {
  const placesFor = (word: string): number[] =>
    [...elisions.keys()].filter((place) => elisions[place].goesBefore(word));
  const file: ElisionFile = {
    elided: elisions.map(({ text, fullForms, share }) => ({ text, fullForms, share })),
    before: words
      .map((word): [string, number[]] => [word, placesFor(word)])
      .filter(([, places]) => places.length > 0),
  };
  return JSON.stringify(file);
}

export function readElisions(text: string): Elision[] {
  const { elided, before }: ElisionFile = JSON.parse(text);
  const places = new Map(before);
  return elided.map((each, place) => ({
    ...each,
    goesBefore: (word) => places.get(word)?.includes(place) ?? false,
  }));
}
