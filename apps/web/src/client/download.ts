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

  constructor(name: string, url: string, size?: number) {
    this.name = name;
    this.size = size;
    this.#url = url;
  }

  /** Whether it has the file in the end. */
  async fetch(): Promise<boolean> {
    if (this.content.value) return true;
    // After a failure, the browser's cache may hold the same wrong answer.
    const cache = this.problem.value ? 'reload' : 'default';
    this.problem.value = undefined;
    this.received.value = 0;
    try {
      this.content.value = await this.#read(await fetch(this.#url, { cache }));
    } catch (error) {
      // Each browser has its own words for a failed connection, and none says more.
      this.problem.value =
        error instanceof TypeError ? 'the connection failed' : (error as Error).message;
    }
    return this.problem.value === undefined;
  }

  async #read({ ok, status, body, headers }: Response): Promise<Blob> {
    if (!ok || !body) throw new Error(`the server answered with error ${status}`);
    const type = headers.get('Content-Type') ?? '';
    if (type.includes('html')) throw new Error('a web page came in its place');
    const reader = body.getReader();
    const chunks: BlobPart[] = [];
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      chunks.push(next.value);
      this.received.value += next.value.length;
    }
    if ((this.size ?? this.received.value) !== this.received.value)
      throw new Error('it arrived incomplete');
    return new Blob(chunks, { type });
  }
}
