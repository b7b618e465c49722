import { field } from '../state/store.js';
import { obtain } from './network/download.js';
import { FOR_PSEUDONYMS, personalNames } from './network/files.js';
import { Resource } from './reactive.js';
import { answering, search } from './search.js';
import { shownCount } from './shown-count.js';
import { lookUp } from './workers/reference.js';

const view = field('view');

export const pseudonymsShown = shownCount(search, 20, 80);

/** The anagrams that are a first name and a surname, the most ordinary first. */
export const pseudonyms = new Resource(
  () => (view.value === 'pseudonyms' ? search.value : undefined),
  async (wanted, abort) => {
    const { phrase, words } = wanted;
    const load = obtain(FOR_PSEUDONYMS, abort).then(() =>
      lookUp(abort, (reference) =>
        reference.pseudonyms(personalNames.content.value as Blob, phrase, words.letters),
      ),
    );
    return { names: await answering(wanted, abort, load), search: { phrase, words, query: {} } };
  },
);
