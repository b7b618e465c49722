import { batch, signal } from '@preact/signals';
import { PassingError } from '../reactive.js';
import { followNewVersion } from './new-version.js';
import { readStored, removeStored, store } from './stored-files.js';
import { type Transfer, transfer } from './transfer.js';

/** How many times a transfer may stall before the person is told. */
const MOST_STALLS = 2;

/** One file that the page fetches once, and then holds for every worker and stores for later visits. */
export class Download {
  /** What people are told it is. */
  readonly name: string;
  readonly url: string;
  /** Its length in bytes, if that is known. */
  readonly size: number | undefined;
  readonly received = signal(0);
  readonly content = signal<Blob | undefined>(undefined);
  readonly problem = signal<string | undefined>(undefined);
  /** Nothing until that has been tried. */
  readonly isStored = signal<boolean | undefined>(undefined);
  #running: Promise<boolean> | undefined;

  constructor(name: string, { url, size }: { url: string; size?: number }) {
    this.name = name;
    this.url = url;
    this.size = size;
  }

  /** Whether it has the file in the end. */
  fetch(): Promise<boolean> {
    this.#running ??= this.#fetchNow().finally(() => {
      this.#running = undefined;
    });
    return this.#running;
  }

  async store(): Promise<void> {
    const content = this.content.peek();
    if (content === undefined) return;
    const isStored = await store(this.url, content);
    if (this.content.peek() === content) this.isStored.value = isStored;
  }

  /** For a file that turns out to be of no use. */
  discard(): void {
    removeStored(this.url);
    batch(() => {
      this.content.value = undefined;
      this.isStored.value = undefined;
      this.problem.value = 'it arrived damaged, or this browser is too old for it';
    });
  }

  error(): Error {
    return new PassingError(`The ${this.name} could not be downloaded: ${this.problem.value}.`);
  }

  async #fetchNow(): Promise<boolean> {
    if (this.content.value) return true;
    const hasFailed = this.problem.value !== undefined;
    this.problem.value = undefined;
    // After a failure, any stored copy is the one that was discarded.
    const stored = hasFailed ? undefined : await readStored(this.url);
    if (stored && this.#isWhole(stored)) {
      this.received.value = stored.size;
      this.isStored.value = true;
      this.content.value = stored;
      return true;
    }

    const answer = await this.#transfer(hasFailed);
    const problem = this.#problemWith(answer);
    if (problem === undefined) {
      this.content.value = answer.content as Blob;
      void this.store();
      return true;
    }
    // A host that has a newer version has none of this one's files.
    const isOutdated = answer.status !== 0 && (await followNewVersion());
    this.problem.value = isOutdated ? 'this page has a newer version' : problem;
    return false;
  }

  async #transfer(hasFailed: boolean): Promise<Transfer> {
    const onProgress = (bytes: number): void => {
      this.received.value = bytes;
    };
    for (let tries = 1; ; tries++) {
      onProgress(0);
      const answer = await transfer(this.url, { isRetry: hasFailed || tries > 1, onProgress });
      if (!answer.hasStalled || tries === MOST_STALLS) return answer;
    }
  }

  #problemWith({ status, content, hasStalled }: Transfer): string | undefined {
    if (hasStalled) return 'it stopped arriving';
    if (status === 0) return 'the connection failed';
    if (status !== 200) return `the server answered with error ${status}`;
    if (content?.type.includes('html')) return 'a web page came in its place';
    return content && this.#isWhole(content) ? undefined : 'it arrived incomplete';
  }

  #isWhole({ size }: Blob): boolean {
    return size > 0 && size === (this.size ?? size);
  }
}

/** Fetches some files one at a time, so that on a slow line the first is of use soonest. */
export async function obtain(downloads: readonly Download[], abort: AbortSignal): Promise<void> {
  for (const download of downloads) {
    if (!(await download.fetch())) throw download.error();
    abort.throwIfAborted();
  }
}
