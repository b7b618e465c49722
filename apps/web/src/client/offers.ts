// The words that the builder offers.
import { computed, signal } from '@preact/signals';
import { lettersOf } from '../letters.js';
import { model } from './network/files.js';
import { Resource } from './reactive.js';
import { search, untilAnswered } from './search.js';
import { shownCount } from './shown-count.js';
import { theme, themeWords } from './theme.js';
import { SearchQueue } from './workers/search-queue.js';

/** The commonest words are short and dull, so each batch of so many is offered longest first. */
const BATCH = 240;
/** Those past it are barely related. */
const MOST_ON_THEME = 72;

const queue = new SearchQueue();
export const offersShown = shownCount(search, 24, 48);
const batches = computed(() => Math.ceil(offersShown.size.value / BATCH));

/** Whether the builder is in view. For a long phrase, each word that is offered takes a search. */
export const areOffersWanted = signal(false);

/** Those on the theme come first, from the closest down. */
export const offers = new Resource(
  () =>
    areOffersWanted.value && search.value
      ? {
          wanted: search.value,
          model: model.content.value,
          about: theme.value,
          size: batches.value * BATCH,
        }
      : undefined,
  async (
    { wanted, model, about, size },
    abort,
  ): Promise<{ words: string[]; isOnTheme: boolean }> => {
    await untilAnswered(wanted, abort);
    const usable = (choice: { among?: string[]; maxResults: number }): Promise<string[]> =>
      queue.run(wanted, abort, (engine, ticket) =>
        engine.usableWords({ ...wanted, model }, choice, ticket),
      );
    const among = (await themeWords(wanted, about, queue, abort)).related.map(({ word }) => word);
    const onTheme = among.length > 0 ? await usable({ among, maxResults: MOST_ON_THEME }) : [];
    // One more tells whether there is another batch.
    const others = (await usable({ maxResults: size + 1 }))
      .map((word, at) => ({
        word,
        batch: Math.floor(at / BATCH),
        length: lettersOf(word, wanted.words.letters).length,
      }))
      .sort((a, b) => a.batch - b.batch || b.length - a.length)
      .map(({ word }) => word);
    return { words: [...new Set([...onTheme, ...others])], isOnTheme: onTheme.length > 0 };
  },
);
