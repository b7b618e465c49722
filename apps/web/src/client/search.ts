// The search for anagrams that the state asks for.
import { computed, signal } from '@preact/signals';
import type { Search } from '../engine/protocol.js';
import { hasLetters } from '../letters.js';
import { wantsAnswers } from '../state/clue.js';
import { queryOf } from '../state/query.js';
import { Mistake, orMistake } from '../state/settings.js';
import type { State } from '../state/state.js';
import { state } from '../state/store.js';
import { computedByValue, until } from './reactive.js';
import { wordsOf } from './words.js';

/** With neither a search nor a mistake, there is no phrase, or its words have not arrived. */
export function searchOf(now: State): { search?: Search; mistake?: Mistake; caveats?: string[] } {
  if (!hasLetters(now.phrase) || wantsAnswers(now)) return {};
  const asked = orMistake(() => queryOf(now));
  if (asked instanceof Mistake) return { mistake: asked };
  const { query, handMade, caveats } = asked;
  const words = wordsOf(now);
  return { search: words && { phrase: now.phrase.trim(), query, words, handMade }, caveats };
}

const asked = computed(() => searchOf(state.value));

export const search = computedByValue(() => asked.value.search);
export const searchMistake = computed(() => asked.value.mistake);
export const searchCaveats = computedByValue(() => asked.value.caveats ?? []);

/** The last search whose first results have come, or have failed to. */
const answered = signal<Search | undefined>(undefined);

/** Other work waits for this, since on two cores it would slow the results. */
export function untilAnswered(wanted: Search, abort: AbortSignal): Promise<unknown> {
  return until(() => answered.value === wanted, abort);
}

/** Runs the load of some results, and then lets the other work for their search begin. */
export async function answering<Result>(
  wanted: Search,
  abort: AbortSignal,
  load: Promise<Result>,
): Promise<Result> {
  try {
    return await load;
  } finally {
    if (!abort.aborted) answered.value = wanted;
  }
}
