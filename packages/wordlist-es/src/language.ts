import type { Language } from '@x/wordlist';
import { spanish } from './spanish.js';

/** Spanish, in which ñ is a letter of its own. */
export const language: Language = {
  code: 'es',
  name: 'Español',
  letters: { keepLetters: 'ñ' },
  words: spanish,
};
