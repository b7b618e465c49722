import { computed } from '@preact/signals';
import { letterCount } from '../state/builder.js';
import { model } from './downloads.js';
import { Resource } from './reactive.js';
import { withModel } from './search.js';
import { resultsQueue } from './work-queue.js';

export const EXAMPLES: readonly string[] = [
  'dormitory',
  'debit card',
  'a gentleman',
  'schoolmaster',
  'a telephone girl',
  'Florence Nightingale',
];

const isPageEmpty = computed(() => letterCount.value === 0);

/** The best anagram of each example. Finding them also warms the worker up for the first phrase. */
export const exampleAnswers = new Resource(
  () =>
    isPageEmpty.value && model.content.value
      ? EXAMPLES.map((phrase) =>
          withModel({ phrase, query: {}, words: { english: { names: false } } }),
        )
      : undefined,
  (jobs, abort): Promise<string[]> =>
    Promise.all(
      jobs.map(async (job) => {
        const { anagrams } = await resultsQueue.run(abort, (engine, ticket) =>
          engine.best(job, 1, ticket),
        );
        return anagrams[0].join(' ');
      }),
    ),
);
