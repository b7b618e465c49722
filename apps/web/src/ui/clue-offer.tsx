import { parseLengths, splitClue } from '@x/anagrams';
import type { VNode } from 'preact';
import { lettersOf } from '../letters.js';
import { NO_CLUE, type State } from '../state/state.js';
import { change, field, letterRules } from '../state/store.js';
import { lastClue } from '../state/typing.js';
import { countOf } from '../wording.js';
import { passFocusTo } from './common/focus.js';
import { showTool } from './tools/open-tool.js';

interface Offer {
  label: string;
  parts: Partial<State>;
}

const phrase = field('phrase');

/** Offers to take a phrase such as "mature hornet (6,6)" or "retain?" as it was probably meant. */
export function ClueOffer(): VNode | null {
  const offer =
    offerFor(phrase.value) ??
    (lastClue.value && { label: 'Bring back the last clue', parts: lastClue.value });
  if (offer === undefined) return null;
  const accept = (): void => {
    change(offer.parts === lastClue.value ? offer.parts : { ...NO_CLUE, ...offer.parts });
    showTool('Clue');
    passFocusTo('#results');
  };
  return (
    <button type="button" class="quiet" onClick={accept}>
      {offer.label}
    </button>
  );
}

function offerFor(text: string): Offer | undefined {
  const { text: words, enumeration = '' } = splitClue(text);
  if (looksLikeSquares(words)) {
    return { label: 'Fill in these squares', parts: { phrase: '', pattern: text } };
  }
  const size = sizeIn(enumeration);
  if (size > 0 && words !== '') {
    return size === lettersOf(words, letterRules.value).length
      ? {
          label: `Use ${enumeration} as word lengths`,
          parts: { phrase: words, lengths: enumeration.slice(1, -1) },
        }
      : { label: 'Solve it as a crossword clue', parts: { phrase: '', clue: text } };
  }
  const blanks = text.split('?').length - 1;
  // With a space in it, it is more likely a question.
  if (blanks < 1 || blanks > 2 || /\s/.test(text.trim())) return undefined;
  const parts = { phrase: text.replaceAll('?', ''), blanks, oneWord: true };
  return { label: `Find single words with ${countOf(blanks, 'blank')}`, parts };
}

/** A rack has up to two question marks, and a sentence has far more letters than signs. */
function looksLikeSquares(text: string): boolean {
  if (!/\s/.test(text) && /_|(\?.*){3}/.test(text)) return true;
  const signs = text.replaceAll('…', '...').replace(/\s/g, '');
  const unknown = signs.replace(/[^?_.-]/g, '').length;
  return unknown > 2 && 2 * unknown >= signs.length;
}

function sizeIn(enumeration: string): number {
  try {
    return parseLengths(enumeration, { unfinished: true }).reduce((sum, each) => sum + each, 0);
  } catch {
    return 0;
  }
}
