import type { Engine } from '../../engine/calls.js';
import type { Search } from '../../engine/protocol.js';
import { engineFor } from '../network/files.js';
import { LONG_GRACE, type Task, WorkQueue } from './work-queue.js';

/** A search looks at its ticket often, and a new worker is slow until it has warmed up. */
const GRACE = 1000;

/** Runs searches for anagrams in turn. */
export class SearchQueue {
  readonly #queue = new WorkQueue<Engine>();

  async run<Result>(
    { words }: Search,
    abort: AbortSignal,
    task: Task<Engine, Result>,
  ): Promise<Result> {
    const script = engineFor(words.lang);
    await this.#queue.run({ script, abort, grace: LONG_GRACE }, (engine) => engine.open(words));
    return this.#queue.run({ script, abort, grace: GRACE }, task);
  }
}

/** For all that the list of results shows. Whatever may be slow and is not that has a queue of its own. */
export const resultsQueue = new SearchQueue();
/** For the total, and for why there is none. */
export const countingQueue = new SearchQueue();
