// Builds an inverted index in a process of its own: measure-index.js Judy|arrays
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Judy1, JudySL } from '@x/judy';
import { bytesHeld } from '../judy.js';
import { forEachPosting } from './postings.js';
import type { Opening } from './worker.js';

export interface IndexFigures {
  terms: number;
  postings: number;
  bytes: number;
  /** For the Judy arrays alone: what a worker pays for them, by each method. */
  openings?: Record<'fromBytes' | 'fromShared', Opening>;
}

const holder: { structure?: unknown } = {};

/** Each array is copied at the end, which leaves it no spare room. */
function plainArrays(): Omit<IndexFigures, 'bytes'> {
  const index = new Map<string, number[]>();
  let postings = 0;
  forEachPosting((term, document) => {
    if (!index.get(term)?.push(document)) index.set(term, [document]);
    postings++;
  });
  for (const [term, list] of index) index.set(term, list.slice());
  holder.structure = index;
  return { terms: index.size, postings };
}

async function judyArrays(): Promise<Omit<IndexFigures, 'bytes'>> {
  const index = new JudySL<Judy1>();
  forEachPosting((term, document) =>
    index.getOrInsertComputed(term, () => new Judy1()).add(document),
  );
  holder.structure = index;
  const openings = {
    fromBytes: await openInWorker(index.toBytes()),
    fromShared: await openInWorker(index.share()),
  };
  const postings = [...index.values()].reduce((sum, set) => sum + set.size, 0);
  if (Object.values(openings).some((opening) => opening.postings !== postings)) {
    throw new Error('a worker has other postings');
  }
  return { terms: index.size, postings, openings };
}

async function openInWorker(workerData: Uint8Array | SharedArrayBuffer): Promise<Opening> {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData });
  const [[opening]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
  return opening;
}

const figures = process.argv[2] === 'Judy' ? await judyArrays() : plainArrays();
console.log(JSON.stringify({ ...figures, bytes: bytesHeld(holder) }));
