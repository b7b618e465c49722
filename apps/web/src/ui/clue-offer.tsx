import { parseLengths, splitClue } from '@x/anagrams';
import type { VNode } from 'preact';
import type { State } from '../state/state.js';
import { change, field } from '../state/store.js';
import { countOf } from '../wording.js';
import { passFocusTo } from './common/focus.js';
import { openTool } from './tools/open-tool.js';

const phrase = field('phrase');

/** Offers to take a phrase such as "mature hornet (6,6)" or "retain?" as it was probably meant. */
export function ClueOffer(): VNode | null {
  const clue = clueIn(phrase.value);
  if (clue === undefined) return null;
  const accept = (): void => {
    change(clue.parts);
    openTool.value = 'Clue';
    passFocusTo('#results');
  };
  return (
    <button type="button" class="quiet" onClick={accept}>
      {clue.label}
    </button>
  );
}

function clueIn(text: string): { label: string; parts: Partial<State> } | undefined {
  const { text: words, enumeration } = splitClue(text);
  if (enumeration && words !== '' && isReadable(enumeration)) {
    const parts = { phrase: words, lengths: enumeration.slice(1, -1) };
    return { label: `Use ${enumeration} as word lengths`, parts };
  }
  const blanks = text.split('?').length - 1;
  // With a space in it, it is more likely a question.
  if (blanks < 1 || blanks > 2 || /\s/.test(text.trim())) return undefined;
  const parts = { phrase: text.replaceAll('?', ''), blanks, maxWords: '1' };
  return { label: `Find single words with ${countOf(blanks, 'blank')}`, parts };
}

function isReadable(enumeration: string): boolean {
  try {
    return parseLengths(enumeration, { unfinished: true }).length > 0;
  } catch {
    return false;
  }
}
