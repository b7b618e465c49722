import { field } from '../state/store.js';
import { obtain } from './network/download.js';
import { FOR_DEFINITIONS, thesaurusIn } from './network/files.js';
import { Resource } from './reactive.js';
import { lookUp } from './workers/reference.js';

const word = field('define');

/** The senses of the word that is on show. */
export const definition = new Resource(
  () => word.value || undefined,
  async (wanted, abort) => {
    await obtain(FOR_DEFINITIONS, abort);
    return lookUp(abort, (reference) => reference.define(thesaurusIn(FOR_DEFINITIONS), wanted));
  },
);
