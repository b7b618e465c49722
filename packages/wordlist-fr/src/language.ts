import type { Language } from '@x/wordlist';
import { french } from './french.js';

/** French, in which no accent makes a letter of its own. */
export const language: Language = {
  code: 'fr',
  name: 'Français',
  letters: {},
  words: french,
};
