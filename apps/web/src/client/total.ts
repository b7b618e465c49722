import type { Total } from '../engine/protocol.js';
import { Resource } from './reactive.js';
import { search, untilAnswered } from './search.js';
import { countingQueue } from './workers/search-queue.js';

/** The exact number of anagrams. */
export const total = new Resource(
  () => search.value,
  async (wanted, abort): Promise<Total> => {
    await untilAnswered(wanted, abort);
    return countingQueue.run(wanted, abort, (engine, ticket) => engine.count(wanted, ticket));
  },
);

/** The total of the search as it is now, once that is known. */
export function knownTotal(): bigint | undefined {
  const { value, isPending } = total.outcome.value;
  return isPending ? undefined : value?.count;
}
