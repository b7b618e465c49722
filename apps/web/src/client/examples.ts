import { computed } from '@preact/signals';
import { PAGE_TEXTS } from '@x/languages';
import { letterCount } from '../state/builder.js';
import { language } from '../state/store.js';
import { model } from './downloads.js';
import { Resource } from './reactive.js';
import { bundledWords, withModel } from './search.js';
import { resultsQueue } from './work-queue.js';

export const examples = computed(() => PAGE_TEXTS[language.value].examples);

const isPageEmpty = computed(() => letterCount.value === 0);

/** The best anagram of each example. Finding them also warms the worker up for the first phrase. */
export const exampleAnswers = new Resource(
  () => {
    const lang = language.value;
    const words = bundledWords({ names: false });
    if (!isPageEmpty.value || !words || (lang === 'en' && !model.content.value)) return undefined;
    return examples.value.map((phrase) => withModel({ phrase, query: {}, lang, words }));
  },
  async (jobs, abort): Promise<Map<string, string>> => {
    const answers = jobs.map(async (job): Promise<[string, string]> => {
      const { anagrams } = await resultsQueue.run(abort, (engine, ticket) =>
        engine.best(job, 1, ticket),
      );
      return [job.phrase, anagrams[0].join(' ')];
    });
    return new Map(await Promise.all(answers));
  },
);
