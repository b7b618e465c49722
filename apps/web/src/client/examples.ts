import { computed } from '@preact/signals';
import { PAGE_TEXTS } from '@x/languages';
import { letterCount } from '../state/builder.js';
import { wantsAnswers } from '../state/clue.js';
import { language, state } from '../state/store.js';
import { isListReplaced } from './file-reading.js';
import { model } from './network/files.js';
import { computedByValue, Resource } from './reactive.js';
import { withModel, wordsOf } from './words.js';
import { resultsQueue } from './workers/search-queue.js';

/** They were chosen for the language's own list. */
export const examples = computed(() =>
  isListReplaced.value ? [] : PAGE_TEXTS[language.value].examples,
);

export const isPageEmpty = computed(() => letterCount.value === 0 && !wantsAnswers(state.value));

const words = computedByValue(() => (isPageEmpty.value ? wordsOf(state.value) : undefined));

/** The best anagram of each example. Finding them also warms the worker up for the first phrase. */
export const exampleAnswers = new Resource(
  () => {
    const inUse = words.value;
    if (!inUse || (inUse.lang === 'en' && !model.content.value)) return undefined;
    return examples.value.map((phrase) => withModel({ phrase, query: {}, words: inUse }));
  },
  async (jobs, abort): Promise<Map<string, string>> => {
    const answers = jobs.map(async (job): Promise<[string, string]> => {
      const { anagrams } = await resultsQueue.run(job, abort, (engine, ticket) =>
        engine.best(job, 1, ticket),
      );
      return [job.phrase, anagrams[0]?.join(' ') ?? ''];
    });
    return new Map(await Promise.all(answers));
  },
);
