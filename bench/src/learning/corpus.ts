import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { language } from '@x/wordlist-de/language';
import { readEntries, type Saying, sentencesOf, spellable, toSaying } from '../fortunes.js';
import { fromDebian } from '../processes.js';

/** Two words or more, with a capital to start, a stop to end, and no number or punctuation within. */
const PLAIN = /^\p{Lu}\p{Ll}*(?: \p{L}\p{Ll}*)+[.!?]$/u;

/** Every entry of Debian's `fortunes-de`. */
export function germanEntries(): string[] {
  const folder = fromDebian('/usr/share/games/fortunes/de', 'fortunes-de');
  const names = readdirSync(folder).filter((name) => !/\.(?:dat|u8)$/.test(name));
  return names.sort().flatMap((name) => readEntries(join(folder, name)));
}

/** Every other entry as a text to learn, and the sentences of the rest that it does not have too. */
export function split(entries: readonly string[]): { text: string; sayings: Saying[] } {
  const [learnt, heldOut] = [0, 1].map((half) => entries.filter((_, at) => at % 2 === half));
  const { letters } = language;
  const inAnyOrder = ({ words }: Saying): string => words.toSorted().join();
  // Quotation marks and colons hide sentences, so these are cut more finely too.
  const sentences = learnt.flatMap(sentencesOf);
  const pieces = sentences.flatMap((sentence) => [sentence, ...sentence.split(/[.!?:;"]/)]);
  const known = new Set(pieces.map((piece) => inAnyOrder(toSaying(piece, letters))));
  const plain = heldOut.flatMap(sentencesOf).filter((sentence) => PLAIN.test(sentence));
  const sayings = spellable(plain, language.words(), letters);
  return {
    text: learnt.join('\n\n'),
    sayings: sayings.filter((saying) => !known.has(inAnyOrder(saying))),
  };
}
