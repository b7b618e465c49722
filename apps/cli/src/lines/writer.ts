import { printBytes } from '../output.js';

const BLOCK_BYTES = 2 ** 16;

/** Gathers lines into blocks for standard output. Its strings have one character for each byte. */
export class LineWriter {
  #pending = '';

  /** Adds a line, with its ending. */
  write(line: string): void {
    this.#pending += line;
    if (this.#pending.length >= BLOCK_BYTES) this.flush();
  }

  flush(): void {
    printBytes(Buffer.from(this.#pending, 'latin1'));
    this.#pending = '';
  }
}
