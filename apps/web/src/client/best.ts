import type { Ranked } from '../engine/protocol.js';
import { field } from '../state/store.js';
import { describeUnknown, quoted } from '../wording.js';
import { Resource } from './reactive.js';
import { answering, search } from './search.js';
import { shownCount } from './shown-count.js';
import { preferring, type ThemeWords, theme, themeWords } from './theme.js';
import { withModel } from './words.js';
import { resultsQueue } from './workers/search-queue.js';

export const MOST_RANKED = 500;
export const bestShown = shownCount(search, 20, 80);

const view = field('view');

/** The anagrams that read best. They are ranked again as each part of the model arrives. */
export const best = new Resource(
  () =>
    view.value === 'best' && search.value
      ? {
          wanted: search.value,
          job: withModel(search.value),
          about: search.value.handMade ? '' : theme.value,
          size: bestShown.size.value,
        }
      : undefined,
  async ({ wanted, job, about, size }, abort) => {
    const rank = async (): Promise<Ranked> => {
      const close = await themeWords(wanted, about, resultsQueue, abort);
      const found = await resultsQueue.run(job, abort, (engine, ticket) =>
        engine.best(preferring(job, close), size, ticket),
      );
      const onTheme = about ? themeNotes(about, close, found) : [];
      return { ...found, notes: [...found.notes, ...onTheme] };
    };
    const found = await answering(wanted, abort, rank());
    return { ...found, search: wanted, mayHaveMore: found.anagrams.length === size };
  },
);

function themeNotes(about: string, { unknown }: ThemeWords, found: Ranked): string[] {
  const notes = [
    unknown.length > 0 && describeUnknown(unknown),
    !found.isOnTheme &&
      found.anagrams.length > 0 &&
      `No anagram has a word about ${quoted(about)}, so these are the best on any subject.`,
  ];
  return notes.filter((note) => note !== false);
}
