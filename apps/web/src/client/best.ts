import { field } from '../state/store.js';
import { Resource } from './reactive.js';
import { answering, search, withModel } from './search.js';
import { shownCount } from './shown-count.js';
import { resultsQueue } from './work-queue.js';

export const MOST_RANKED = 500;
export const bestShown = shownCount(20, 80);

const view = field('view');

/** The anagrams that read best. They are ranked again as each part of the model arrives. */
export const best = new Resource(
  () =>
    view.value === 'best' && search.value
      ? { wanted: search.value, job: withModel(search.value), size: bestShown.size.value }
      : undefined,
  async ({ wanted, job, size }, abort) => {
    const load = resultsQueue.run(abort, (engine, ticket) => engine.best(job, size, ticket));
    const found = await answering(wanted, abort, load);
    return { ...found, search: wanted, mayHaveMore: found.anagrams.length === size };
  },
);
