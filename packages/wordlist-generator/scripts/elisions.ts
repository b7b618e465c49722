// The dictionary knows that j' goes only before a verb, but it also lets "l'héros" pass.
import type { WordList } from '@x/wordlist';
import { anyOf, readValues } from './labels.js';

const ELIDED = ["c'", "d'", "j'", "l'", "m'", "n'", "qu'", "s'", "t'"];
/** It is "c'est", but "ç'a été". */
const NEEDS_CEDILLA = /^c'[^eé]/;

/** Those of some French words that elided words go before, each with which ones do. */
export function selectElisions(words: Iterable<string>, forms: WordList): Map<string, string[]> {
  const labelled = readValues('fr', 'elisions');
  const isForm = (form: string): boolean => forms.has(form) && !NEEDS_CEDILLA.test(form);
  const allowedBefore = (word: string): string[] =>
    ELIDED.filter(
      (elided) => labelled.get(word)?.split(',').includes(elided) ?? isForm(elided + word),
    );
  const entries = [...words]
    .filter(startsWithVowel())
    .map((word): [string, string[]] => [word, allowedBefore(word)]);
  return new Map(entries.filter(([, elided]) => elided.length > 0));
}

function startsWithVowel(): (word: string) => boolean {
  const labels = [...readValues('fr', 'vowels')];
  const [yes, no] = ['yes', 'no'].map((wanted) =>
    anyOf(labels.filter(([, value]) => value === wanted).map(([label]) => label)),
  );
  return (word) => yes.test(word) || (/^[aeiouœ]/.test(word.normalize('NFD')) && !no.test(word));
}
