import { computed, signal } from '@preact/signals';
import type { ExportedFile, ExportRequest, Job } from '../engine/protocol.js';
import { countOf, messageOf, quoted, showNumber } from '../wording.js';
import { listing } from './listing.js';
import { save } from './save.js';
import { search } from './search.js';
import { preferring, theme, themeWords } from './theme.js';
import { withModel } from './words.js';
import { SearchQueue } from './workers/search-queue.js';

/** The most anagrams in a file. Ranking one, or drawing one, takes far longer than listing one. */
const CAPS = { ranked: 1000, listed: 100_000, shuffled: 10_000 };

export interface Export {
  /** The same for two requests for the same file. */
  key: string;
  /** With neither of these, it is being made. */
  summary?: string;
  problem?: string;
}

const queue = new SearchQueue();
let controller = new AbortController();

/** The files that are being made, in turn, and those that were made with them. */
export const exports = signal<readonly Export[]>([]);

export const isBeingMade = ({ summary, problem }: Export): boolean => !summary && !problem;

export function exportCap(): number {
  if (listing.value === undefined) return CAPS.ranked;
  return listing.value.ordered.query.random ? CAPS.shuffled : CAPS.listed;
}

export async function startExport(format: ExportRequest['format'], start: bigint): Promise<void> {
  if (search.value === undefined) return;
  const job = listing.value?.ordered ?? withModel(search.value);
  const request = { format, start, isRanked: listing.value === undefined, cap: exportCap() };
  const about = request.isRanked ? theme.value : '';
  const key = JSON.stringify([job, about, format, String(start)]);
  const running = exports.value.filter(isBeingMade);
  if (running.some((each) => each.key === key)) return;

  const entry = { key };
  exports.value = [...running, entry];
  const outcome = await makeFile(job, about, request, controller.signal).then(
    (summary) => ({ summary }),
    (error) => ({ problem: messageOf(error) }),
  );
  exports.value = exports.value.map((each) => (each === entry ? { key, ...outcome } : each));
}

export function cancelExports(): void {
  controller.abort();
  controller = new AbortController();
  exports.value = [];
}

/** Saves it, and says what is in it. */
async function makeFile(
  job: Job,
  about: string,
  request: ExportRequest,
  abort: AbortSignal,
): Promise<string> {
  const themed = preferring(job, await themeWords(job, about, queue, abort));
  const file = await queue.run(job, abort, (engine, ticket) =>
    engine.export(themed, request, ticket),
  );
  abort.throwIfAborted();
  const { start, format } = request;
  const part = start > 0n ? `from-${start + 1n}-` : file.isCut ? `first-${file.size}-` : '';
  save(file.content, job.phrase, `${part}anagrams.${format}`);
  return describe(file, job.phrase, start);
}

function describe({ size, isCut }: ExportedFile, phrase: string, start: bigint): string {
  const first = isCut && start === 0n ? 'the first ' : '';
  const from = start > 0n ? `, from number ${showNumber(start + 1n)}` : '';
  const cut = isCut ? ' There are more, but the list was cut at that limit.' : '';
  return `Saved ${first}${countOf(size, 'anagram')} of ${quoted(phrase)}${from}.${cut}`;
}

// What was said of a finished file would seem to be about new results.
computed(() => listing.value ?? search.value).subscribe(() => {
  exports.value = exports.peek().filter(isBeingMade);
});
