// Typing in a field. A clue belongs to one phrase and would spoil the next, so it ends with its phrase.
import { batch, computed, signal } from '@preact/signals';
import { wantsAnswers } from './clue.js';
import { queryOf } from './query.js';
import { CLUE_SETTINGS, cleared, inForce, Mistake, orMistake, type Setting } from './settings.js';
import type { State } from './state.js';
import { adjust, state } from './store.js';

const ended = signal<Partial<State> | undefined>(undefined);

/** The lengths, letters and so on that a new phrase or clue last cleared, until there are others. */
export const lastClue = computed(() => {
  const settings = Object.keys(ended.value ?? {}) as Setting[];
  return inForce(state.value, settings).length === 0 ? ended.value : undefined;
});

export function type(field: keyof State, text: string, isComposing: boolean): void {
  const before = state.value;
  const ending = settingsEndedBy(before, field, text);
  // A paste, or typing over a selection, is a step of its own.
  const isKeystroke = isComposing || Math.abs(text.length - `${before[field]}`.length) <= 1;
  batch(() => {
    if (ending.length > 0) {
      ended.value = Object.fromEntries(ending.map((setting) => [setting, before[setting]]));
    } else if (field !== 'phrase' && field !== 'clue') ended.value = undefined;
    adjust(field, { ...cleared(ending), [field]: text, at: 0n }, !isKeystroke || ending.length > 0);
  });
}

function settingsEndedBy(before: State, field: keyof State, text: string): Setting[] {
  if (field === 'phrase' && isNewPhrase(before, text)) {
    return inForce(before, CLUE_SETTINGS);
  }
  const isNewClue = field === 'clue' && isReplaced(before.clue, text);
  return isNewClue ? inForce(before, ['lengths', 'pattern']) : [];
}

/** Squares that were being filled stay for a phrase that has a letter for each. */
function isNewPhrase(before: State, phrase: string): boolean {
  if (!wantsAnswers(before)) return isReplaced(before.phrase, phrase);
  return before.clue !== '' || orMistake(() => queryOf({ ...before, phrase })) instanceof Mistake;
}

/** Whether most of a text has gone at once. To mend it, or add to it, leaves its ends as they were. */
function isReplaced(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return start + end < before.length / 2;
}
