// Why there are no anagrams: the search is tried again without each setting in turn.
import { computed } from '@preact/signals';
import { tilesOf } from '../letters.js';
import {
  BUILD_SETTINGS,
  CLUE_SETTINGS,
  cleared,
  FILTER_SETTINGS,
  inForce,
  type Setting,
} from '../state/settings.js';
import type { State } from '../state/state.js';
import { state } from '../state/store.js';
import { best } from './best.js';
import { listing } from './listing.js';
import { Resource } from './reactive.js';
import { search, searchOf } from './search.js';
import { countingQueue } from './workers/search-queue.js';

const SUSPECTS: readonly Setting[] = [
  ...FILTER_SETTINGS,
  ...CLUE_SETTINGS,
  ...BUILD_SETTINGS,
  'keepLetters',
  'ownFile',
];

const isEmpty = computed(() => {
  if (listing.value) return listing.value.exactSize === 0n;
  const { value } = best.outcome.value;
  return value?.search === search.value && value?.anagrams.length === 0;
});

/** Groups of settings. To clear any one group gives anagrams. */
export const causes = new Resource(
  () => (isEmpty.value ? search.value : undefined),
  async (_, abort): Promise<Setting[][]> => {
    const now = state.value;
    const helps = (group: readonly Setting[]): Promise<boolean> =>
      hasAnagram({ ...now, ...cleared(group) }, abort);
    let suspects = inForce(now, SUSPECTS);
    const single: Setting[][] = [];
    for (const each of suspects) if (await helps([each])) single.push([each]);
    if (single.length > 0 || suspects.length < 2 || !(await helps(suspects))) return single;

    for (const each of [...suspects]) {
      const others = suspects.filter((other) => other !== each);
      if (await helps(others)) suspects = others;
    }
    return [suspects];
  },
);

/** The phrase itself does not count. */
async function hasAnagram(tried: State, abort: AbortSignal): Promise<boolean> {
  const wanted = searchOf(tried).search;
  if (wanted === undefined) return false;
  const keyOf = (text: string): string =>
    tilesOf(text, wanted.words.letters).map(String).sort().join(' ');
  const sample = await countingQueue.run(wanted, abort, (engine, ticket) =>
    engine.sample(wanted, ticket),
  );
  return sample.some((words) => keyOf(words.join(' ')) !== keyOf(wanted.phrase));
}
