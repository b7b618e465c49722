import type { Language } from '@x/wordlist';
import { elisionsOf } from './elisions.js';
import { french } from './french.js';

/** The text of `data/elisions.txt`, which the build fills in. */
declare const ELISIONS: string;

/** French, in which no accent makes a letter of its own, and "le amour" is "l'amour". */
export const language: Language = {
  code: 'fr',
  name: 'Français',
  letters: {},
  words: french,
  elisions: elisionsOf(ELISIONS),
};
