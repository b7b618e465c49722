import { signal } from '@preact/signals';

/** One file that the page fetches once, and then holds for every worker. */
export class Download {
  /** What people are told it is. */
  readonly name: string;
  /** Its length in bytes, if that is known. */
  readonly size: number | undefined;
  readonly received = signal(0);
  readonly content = signal<Blob | undefined>(undefined);
  readonly problem = signal<string | undefined>(undefined);
  readonly #url: string;
  #running: Promise<boolean> | undefined;

  constructor(name: string, url: string, size?: number) {
    this.name = name;
    this.size = size;
    this.#url = url;
  }

  /** Whether it has the file in the end. */
  fetch(): Promise<boolean> {
    this.#running ??= this.#fetchNow().finally(() => {
      this.#running = undefined;
    });
    return this.#running;
  }

  async #fetchNow(): Promise<boolean> {
    if (this.content.value) return true;
    const hasFailed = this.problem.value !== undefined;
    this.problem.value = undefined;
    this.received.value = 0;
    const answer = await this.#request(hasFailed);
    this.problem.value = this.#problemWith(answer);
    if (this.problem.value === undefined) this.content.value = answer.response;
    return this.problem.value === undefined;
  }

  /** For a file that turns out to be of no use. */
  discard(): void {
    this.content.value = undefined;
    this.problem.value = 'it arrived damaged, or this browser is too old for it';
  }

  /** Unlike `fetch`, this tells of its progress with no byte passing through the main thread. */
  #request(hasFailed: boolean): Promise<XMLHttpRequest> {
    return new Promise((resolve) => {
      const request = new XMLHttpRequest();
      request.open('GET', this.#url);
      // The browser's cache may hold the same wrong answer.
      if (hasFailed) request.setRequestHeader('Cache-Control', 'no-cache');
      request.responseType = 'blob';
      request.onprogress = ({ loaded }) => {
        this.received.value = loaded;
      };
      request.onloadend = () => resolve(request);
      request.send();
    });
  }

  #problemWith({ status, response }: XMLHttpRequest): string | undefined {
    if (status === 0) return 'the connection failed';
    if (status !== 200) return `the server answered with error ${status}`;
    const { type, size }: Blob = response;
    if (type.includes('html')) return 'a web page came in its place';
    return size > 0 && size === (this.size ?? size) ? undefined : 'it arrived incomplete';
  }
}
