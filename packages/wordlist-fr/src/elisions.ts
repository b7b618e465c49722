import { expandFrontCoding, withoutNotices } from '@x/word-data';
import type { Elision } from '@x/wordlist';

/** The shares are guesses. They are of the uses of those words that each can go before. */
const ELIDED: readonly Omit<Elision, 'goesBefore'>[] = [
  { text: "c'", fullForms: ['ce'], share: 0.2 },
  { text: "d'", fullForms: ['de'], share: 0.05 },
  { text: "j'", fullForms: ['je'], share: 0.1 },
  { text: "l'", fullForms: ['le', 'la'], share: 0.1 },
  { text: "m'", fullForms: ['me'], share: 0.015 },
  { text: "n'", fullForms: ['ne'], share: 0.02 },
  { text: "qu'", fullForms: ['que'], share: 0.01 },
  { text: "s'", fullForms: ['se'], share: 0.03 },
  { text: "t'", fullForms: ['te'], share: 0.015 },
];

/** The elisions of a data file, which is read when one is first used. They add to any `others`. */
export function elisionsOf(data: string, others?: readonly Elision[]): Elision[] {
  let before: Map<string, readonly string[]> | undefined;
  return ELIDED.map((elided, index) => ({
    ...elided,
    goesBefore(word) {
      before ??= parse(data);
      return before.get(word)?.includes(elided.text) ?? others?.[index].goesBefore(word) ?? false;
    },
  }));
}

/** A line has some elided words, a tab, and the words that just those go before, front-coded. */
function parse(data: string): Map<string, readonly string[]> {
  const before = new Map<string, readonly string[]>();
  for (const line of withoutNotices(data)) {
    const [texts, words] = line.split('\t');
    const elided = texts.split(' ');
    for (const word of expandFrontCoding(words)) before.set(word, elided);
  }
  return before;
}
