import type { Language } from '@x/wordlist';
import { german } from './german.js';

/** German, in which ä, ö and ü are letters of their own, and nouns have capitals. */
export const language: Language = {
  code: 'de',
  name: 'Deutsch',
  letters: { keepLetters: 'äöü' },
  words: german,
  capitalNouns: true,
};
