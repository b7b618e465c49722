import type { Remote } from 'comlink';
import { issueTicket, revokeTicket, type Ticket } from '../../ticket.js';
import type { Download } from '../network/download.js';
import { until } from '../reactive.js';
import { LiveWorker } from './live-worker.js';

/** For a call that cannot be interrupted, and whose work a new worker would have to do again. */
export const LONG_GRACE = 60_000;

/** In milliseconds. WebKit may miss a revocation that comes while the worker is looking at the ticket. */
const REVOKE_INTERVAL = 50;

export type Task<Calls, Result> = (remote: Remote<Calls>, ticket: Ticket) => Promise<Result>;

interface Terms {
  script: Download;
  abort: AbortSignal;
  /** How many milliseconds a cancelled call has to return, before its worker is stopped. */
  grace: number;
}

/** Runs tasks in turn on a worker, which it starts when it needs one. */
export class WorkQueue<Calls> {
  #worker: LiveWorker<Calls> | undefined;
  /** One serves until a call is cancelled, since to issue one waits for the browser. */
  #ticket: Ticket | undefined;
  #last: Promise<unknown> = Promise.resolve();

  run<Result>(terms: Terms, task: Task<Calls, Result>): Promise<Result> {
    const result = this.#last.then(() => this.#runNow(terms, task));
    this.#last = result.catch(() => {});
    return result;
  }

  /** Frees the worker's memory. */
  stop(): void {
    this.#worker?.stop();
  }

  async #liveWorker({ script, abort }: Terms): Promise<LiveWorker<Calls>> {
    const content = await until(() => script.content.value, abort);
    if (this.#worker?.isAlive && this.#worker.script === content) return this.#worker;
    this.stop();
    this.#worker = new LiveWorker<Calls>(content);
    if (await this.#worker.starts) return this.#worker;
    script.discard();
    throw script.error();
  }

  async #runNow<Result>(terms: Terms, task: Task<Calls, Result>): Promise<Result> {
    const { abort, grace } = terms;
    const worker = await this.#liveWorker(terms);
    abort.throwIfAborted();

    this.#ticket ??= issueTicket();
    const ticket = this.#ticket;
    let timer: number | undefined;
    let reminder: number | undefined;
    const cancel = (): void => {
      revokeTicket(ticket);
      reminder = window.setInterval(revokeTicket, REVOKE_INTERVAL, ticket);
      this.#ticket = undefined;
      timer = window.setTimeout(worker.stop, grace);
    };
    abort.addEventListener('abort', cancel);
    try {
      return await worker.call((remote) => task(remote, ticket));
    } finally {
      abort.removeEventListener('abort', cancel);
      clearTimeout(timer);
      clearInterval(reminder);
    }
  }
}
