// What a phrase such as "mature hornet (6,6)" or "retain?" was probably meant to be.
import { parseLengths } from '@x/anagrams';
import type { LetterRules } from '@x/wordlist';
import { lettersOf } from '../letters.js';
import { countOf } from '../wording.js';
import { splitOffLengths, sumOf } from './squares.js';
import { NO_CLUE, type State } from './state.js';

export interface Offer {
  label: string;
  parts: Partial<State>;
}

/** The likeliest comes first. */
export function offersFor(phrase: string, rules: LetterRules): Offer[] {
  const offer = (label: string, parts: Partial<State>): Offer => ({
    label,
    parts: { ...NO_CLUE, ...parts },
  });
  const { text, enumeration = '' } = splitOffLengths(phrase);
  const asSquares = offer('Fill in these squares', { phrase: '', pattern: phrase });
  if (looksLikeSquares(text)) return [asSquares];

  const size = sizeIn(enumeration);
  if (size > 0 && text !== '') {
    return size === lettersOf(text, rules).length
      ? [
          offer(`Use ${enumeration} as word lengths`, {
            phrase: text,
            lengths: enumeration.slice(1, -1),
          }),
        ]
      : [offer('Solve it as a crossword clue', { phrase: '', clue: phrase })];
  }

  const blanks = phrase.split('?').length - 1;
  // With a space in it, it is more likely a question.
  if (blanks < 1 || /\s/.test(phrase.trim())) return [];
  const asRack = { phrase: phrase.replaceAll('?', ''), blanks, oneWord: true };
  return [offer(`Find single words with ${countOf(blanks, 'blank')}`, asRack), asSquares];
}

/** A rack has up to two question marks, and a sentence has far more letters than signs. */
function looksLikeSquares(text: string): boolean {
  if (!/\s/.test(text) && (text.includes('_') || text.split('?').length > 3)) return true;
  const signs = text.replaceAll('…', '...').replace(/\s/g, '');
  const unknown = signs.replace(/[^?_.-]/g, '').length;
  return unknown > 2 && 2 * unknown >= signs.length;
}

function sizeIn(enumeration: string): number {
  try {
    return sumOf(parseLengths(enumeration, { unfinished: true }));
  } catch {
    return 0;
  }
}
