import type { Reference } from '../../engine/scripts/worker-reference.js';
import { referenceScript } from '../network/files.js';
import { LONG_GRACE, type Task, WorkQueue } from './work-queue.js';

const queue = new WorkQueue<Reference>();

/** Looks up related words, a definition or pseudonyms. One worker has the data for all three. */
export function lookUp<Result>(abort: AbortSignal, task: Task<Reference, Result>): Promise<Result> {
  return queue.run({ script: referenceScript, abort, grace: LONG_GRACE }, task);
}
