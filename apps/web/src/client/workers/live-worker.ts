import { type Remote, wrap } from 'comlink';
import type { LifeSign } from '../../engine/serve.js';
import { PassingError } from '../reactive.js';

const WORKER_DIED = 'The search stopped unexpectedly. Nothing that you typed is lost.';

/** One running worker, whose calls fail if it dies. Left to itself, Comlink would wait for ever. */
export class LiveWorker<Calls> {
  isAlive = true;
  readonly script: Blob;
  /** False if its script cannot be run. */
  readonly starts: Promise<boolean>;
  readonly #worker: Worker;
  readonly #remote: Remote<Calls>;
  #failCall: ((error: Error) => void) | undefined;

  constructor(script: Blob) {
    this.script = script;
    const url = URL.createObjectURL(script);
    this.#worker = new Worker(url);
    this.#worker.addEventListener('error', this.stop);
    this.#worker.addEventListener('messageerror', this.stop);
    this.starts = new Promise((resolve) => {
      this.#worker.addEventListener('message', () => resolve(true), { once: true });
      this.#worker.addEventListener('error', () => resolve(false));
    });
    this.#remote = wrap<Calls>(this.#worker);

    // A worker that is killed sends no event, but the browser frees its lock.
    wrap<LifeSign>(this.#worker)
      .holdLock(url)
      .then(
        () => navigator.locks.request(url, this.stop),
        // Plain HTTP has no locks.
        () => {},
      );
  }

  /** One call at a time. */
  call<Result>(task: (remote: Remote<Calls>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#failCall = reject;
      task(this.#remote).then(resolve, reject);
    });
  }

  readonly stop = (): void => {
    this.isAlive = false;
    this.#worker.terminate();
    this.#failCall?.(new PassingError(WORKER_DIED));
  };
}
