import type { Remote } from 'comlink';
import type { CancelFlag } from '../engine/protocol.js';
import type { Engine } from '../engine/worker.js';
import { engine } from './downloads.js';
import { EngineWorker } from './engine-worker.js';
import { until } from './reactive.js';

/**
 * How many milliseconds a cancelled call has to return, before its worker is stopped. A new worker is
 * many times slower until it has warmed up, so even with no flag a call that is nearly done may finish.
 */
const GRACE = crossOriginIsolated ? 1000 : 50;

type Task<Result> = (engine: Remote<Engine>, flag: CancelFlag) => Promise<Result>;

/** Runs tasks in turn on a worker, which it starts when it needs one. */
export class WorkQueue {
  #worker: EngineWorker | undefined;
  #last: Promise<unknown> = Promise.resolve();

  run<Result>(abort: AbortSignal, task: Task<Result>): Promise<Result> {
    const result = this.#last.then(() => this.#runNow(abort, task));
    this.#last = result.catch(() => {});
    return result;
  }

  async #runNow<Result>(abort: AbortSignal, task: Task<Result>): Promise<Result> {
    const script = await until(() => engine.content.value, abort);
    abort.throwIfAborted();
    if (!this.#worker?.isAlive) this.#worker = new EngineWorker(script);
    const worker = this.#worker;

    // A search never yields, so no message could reach it.
    const flag = crossOriginIsolated ? new Uint8Array(new SharedArrayBuffer(1)) : undefined;
    let timer: number | undefined;
    const cancel = (): void => {
      if (flag) Atomics.store(flag, 0, 1);
      timer = window.setTimeout(worker.stop, GRACE);
    };
    abort.addEventListener('abort', cancel);
    try {
      return await worker.call((remote) => task(remote, flag));
    } finally {
      abort.removeEventListener('abort', cancel);
      clearTimeout(timer);
    }
  }
}

/** For all that the list of results shows. Whatever may be slow and is not that has a queue of its own. */
export const resultsQueue = new WorkQueue();
