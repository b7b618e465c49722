import { tilesOf } from '../letters.js';
import { letterRules } from '../state/store.js';

const MOST_LETTERS_IN_NAME = 40;
/** The browser may first ask where to save, and reads the address only then. */
const MILLISECONDS_TO_SAVE = 300_000;

/** Saves a file whose name starts with the words of a phrase. */
export function save(content: Blob, phrase: string, ending: string): void {
  const words = tilesOf(phrase, letterRules.value).map((letters) => letters.join(''));
  const link = document.createElement('a');
  link.download = `${[...words.join('-')].slice(0, MOST_LETTERS_IN_NAME).join('')}-${ending}`;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), MILLISECONDS_TO_SAVE);
}
