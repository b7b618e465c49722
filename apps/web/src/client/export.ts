import { effect, signal } from '@preact/signals';
import type { ExportRequest, Job } from '../engine/protocol.js';
import type { View } from '../state/state.js';
import { field } from '../state/store.js';
import { countOf } from '../wording.js';
import { listing } from './listing.js';
import { Resource } from './reactive.js';
import { save } from './save.js';
import { search, withModel } from './search.js';
import { WorkQueue } from './work-queue.js';

/** The most anagrams in a file. Ranking one, or drawing one, takes far longer than listing one. */
export const EXPORT_CAPS: Record<View, number> = { best: 1000, all: 100_000, shuffled: 10_000 };

const queue = new WorkQueue();
const view = field('view');
const asked = signal<{ job: Job; request: ExportRequest } | undefined>(undefined);

/** Saves the file that was asked for, and says what is in it. */
export const exporting = new Resource(
  () => asked.value,
  async ({ job, request }, abort): Promise<string> => {
    const { content, size, isCut } = await queue.run(abort, (engine, ticket) =>
      engine.export(job, request, ticket),
    );
    abort.throwIfAborted();
    save(content, job.phrase, `${isCut ? `first-${size}-` : ''}anagrams.${request.format}`);
    const saved = countOf(size, 'anagram');
    return isCut
      ? `Saved the first ${saved} of “${job.phrase}”. There are more, but the list was cut at that limit.`
      : `Saved ${saved} of “${job.phrase}”.`;
  },
);

export function startExport(format: ExportRequest['format']): void {
  if (search.value === undefined) return;
  const job = listing.value?.ordered ?? withModel(search.value);
  asked.value = {
    job,
    request: { format, isRanked: view.value === 'best', cap: EXPORT_CAPS[view.value] },
  };
}

export function cancelExport(): void {
  asked.value = undefined;
}

// What was said of a finished file would seem to be about new results. With none, there is no Cancel.
effect(() => {
  const hasResults = (listing.value ?? search.value) !== undefined;
  if (!hasResults || !exporting.outcome.peek().isPending) cancelExport();
});
