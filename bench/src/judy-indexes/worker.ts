// Opens the index that it is given, as its first work.
import { parentPort, workerData } from 'node:worker_threads';
import { type Judy1, JudySL } from '@x/judy';
import { retainedBytes } from '../processes.js';

export interface Opening {
  /** To open the index and answer one query. */
  milliseconds: number;
  /** What the worker has taken by then. */
  bytes: number;
  /** Of what it was given. */
  givenBytes: number;
  postings: number;
}

const before = retainedBytes();
const start = performance.now();
const index =
  workerData instanceof SharedArrayBuffer
    ? JudySL.fromShared<Judy1>(workerData)
    : JudySL.fromBytes<Judy1>(workerData);
if (index.first('m')?.[1].first() === undefined) throw new Error('the query found nothing');
const milliseconds = performance.now() - start;
const bytes = retainedBytes() - before;
const postings = [...index.values()].reduce((sum, set) => sum + [...set].length, 0);
const opening: Opening = { milliseconds, bytes, givenBytes: workerData.byteLength, postings };
parentPort?.postMessage(opening);
