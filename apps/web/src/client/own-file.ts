import { computed, signal } from '@preact/signals';
import type { FileReport, WordFile } from '../engine/protocol.js';
import { change, state } from '../state/store.js';
import { Resource } from './reactive.js';
import { resultsQueue } from './work-queue.js';

/** The most that `WordList.parse` takes. A larger file is not even loaded. */
const MOST_MEGABYTES = 256;

export interface OwnWords {
  name: string;
  file: WordFile;
  report: FileReport;
}

/** The file that was last given, whether or not it could be read. */
export const givenFile = signal<{ file: File; encoding?: string } | undefined>(undefined);
/** The last that could be read. A bad file does not take its place. */
export const lastRead = signal<OwnWords | undefined>(undefined);
export const ownWords = computed(() => (state.value.ownFile ? lastRead.value : undefined));

let filesRead = 0;

export const reading = new Resource(
  () => givenFile.value,
  async ({ file: given, encoding }, abort): Promise<void> => {
    const file = { id: ++filesRead, content: await copyOf(given), encoding };
    const report = await resultsQueue.run(abort, (engine) => engine.readFile(file));
    abort.throwIfAborted();
    lastRead.value = { name: given.name, file, report };
    if (!state.value.ownFile) change({ ownFile: true, at: state.value.at });
  },
);

/** Workers read it again later, and a `File` fails once it has been moved or edited. */
async function copyOf(file: File): Promise<Blob> {
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
  return new Response(file.stream()).blob().catch(() => {
    throw new Error('the browser could not open it. It may be a folder, or have been moved');
  });
}
