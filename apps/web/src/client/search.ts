// The search that the state asks for.
import { computed, signal } from '@preact/signals';
import type { EnglishOptions } from '@x/wordlist-en';
import type { Job, Search } from '../engine/protocol.js';
import { fittingWords, letterCount } from '../state/builder.js';
import { queryOf } from '../state/query.js';
import { MOST_LETTERS } from '../state/state.js';
import { language, state } from '../state/store.js';
import { messageOf, showNumber } from '../wording.js';
import { downloads, model, triples } from './downloads.js';
import { ownWords } from './own-file.js';
import { computedByValue, until } from './reactive.js';

const RAREST_LEVEL = 70;

const asked = computedByValue((): { search?: Search; problem?: string } => {
  if (letterCount.value === 0) return {};
  if (letterCount.value > MOST_LETTERS) {
    const [has, most] = [letterCount.value, MOST_LETTERS].map(showNumber);
    return { problem: `This phrase is too long: it has ${has} letters, and the most is ${most}.` };
  }
  const { phrase, banned, lang, names, rare } = state.value;
  const file = ownWords.value?.file;
  const words = file ? { file } : bundledWords({ names, level: rare ? RAREST_LEVEL : undefined });
  if (words === undefined) return {};
  try {
    const query = { ...queryOf(state.value), include: fittingWords.value, exclude: banned };
    return { search: { phrase: phrase.trim(), query, lang, words } };
  } catch (error) {
    return { problem: messageOf(error) };
  }
});

/** The words of the language in use, or nothing until they have arrived. */
export function bundledWords(english: EnglishOptions): Search['words'] | undefined {
  if (language.value === 'en') return { english };
  const files = downloads.value.slice(1).map(({ content }) => content.value);
  if (!files.every((file) => file !== undefined)) return undefined;
  const [content, elisions] = files;
  return { file: { id: language.value, content, elisions } };
}

export const search = computed(() => asked.value.search);
/** Why there is no search, although there is a phrase and its words have arrived. */
export const searchProblem = computed(() => asked.value.problem);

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

/** A search with as much of the language model as has arrived. */
export function withModel(wanted: Search): Job {
  if ('file' in wanted.words) return wanted;
  return { ...wanted, model: model.content.value, triples: triples.content.value };
}
