// Reading the files that were given. One that cannot be read does not take the place of one that could.
import { batch, computed, signal } from '@preact/signals';
import type { Engine } from '../engine/calls.js';
import type { FileReport, Words } from '../engine/protocol.js';
import { change, field, language, state } from '../state/store.js';
import { listOf, messageOf, quoted } from '../wording.js';
import { type GivenFile, givenFiles } from './given-files.js';
import { engineFor } from './network/files.js';
import { Resource } from './reactive.js';
import { WorkQueue } from './workers/work-queue.js';

/** The most that `WordList.parse` takes. A larger file is not even loaded. */
const MOST_MEGABYTES = 256;

export interface ReadFile {
  given: GivenFile;
  list: Words['own'][number];
  report: FileReport;
}

/** Those with counts come first, since only the first list's counts are used. */
export const lastRead = signal<readonly ReadFile[]>([]);
/** The one that is being read, and since when. */
export const nowReading = signal<{ name: string; since: number } | undefined>(undefined);

const ownFile = field('ownFile');
const addFile = field('addFile');
export const filesInUse = computed(() => (ownFile.value ? lastRead.value : []));
/** As they stand in a sentence. */
export const fileNames = computed(() =>
  listOf(filesInUse.value.map(({ given }) => quoted(given.file.name))),
);
export const isListReplaced = computed(() => filesInUse.value.length > 0 && !addFile.value);

let filesRead = 0;

/** Gives the problem of each file that could not be read. */
export const reading = new Resource(
  () => (givenFiles.value.length > 0 ? givenFiles.value : undefined),
  async (files, abort): Promise<Map<GivenFile, string>> => {
    const before = lastRead.value;
    const read: ReadFile[] = [];
    const problems = new Map<GivenFile, string>();
    for (const given of files) {
      const earlier = before.find((each) => each.given.file === given.file);
      try {
        read.push(earlier?.given === given ? earlier : await readFile(given, abort));
      } catch (error) {
        problems.set(given, messageOf(error));
        if (earlier) read.push(earlier);
      }
      abort.throwIfAborted();
    }
    if (read.some((each) => !before.includes(each))) use(read);
    return problems;
  },
);

export function cancelReading(): void {
  givenFiles.value = lastRead.value.map(({ given }) => given);
}

export function removeFile(file: File): void {
  batch(() => {
    givenFiles.value = givenFiles.value.filter((given) => given.file !== file);
    lastRead.value = lastRead.value.filter(({ given }) => given.file !== file);
    if (lastRead.value.length === 0 && ownFile.value) change({ ownFile: false, addFile: false });
  });
}

function use(files: readonly ReadFile[]): void {
  batch(() => {
    lastRead.value = files.toSorted(
      (a, b) => Number(b.report.hasCounts) - Number(a.report.hasCounts),
    );
    const { at, pick, define } = state.value;
    if (!ownFile.value) change({ ownFile: true, at, pick, define });
  });
}

/** In a worker of its own, so that searches go on, and Cancel can stop it at once. */
async function readFile(given: GivenFile, abort: AbortSignal): Promise<ReadFile> {
  const { file, affixes, ...options } = given;
  nowReading.value = { name: file.name, since: Date.now() };
  const wordFile = {
    ...options,
    content: await copyOf(file),
    affixes: affixes && (await copyOf(affixes)),
  };
  const queue = new WorkQueue<Engine>();
  try {
    const terms = { script: engineFor(language.value), abort, grace: 0 };
    const { list, report } = await queue.run(terms, (engine) => engine.readFile(wordFile));
    return { given, list: { ...list, id: ++filesRead }, report };
  } finally {
    queue.stop();
  }
}

/** Workers may read it again later, and a `File` fails once it has been moved or edited. */
async function copyOf(file: File): Promise<Blob> {
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
  return new Response(file.stream()).blob().catch(() => {
    throw new Error('the browser could not open it. It may be a folder, or have been moved');
  });
}
