import { isTerminal, printBytes, STDOUT } from '../output.js';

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
    // A terminal would be shown the CR of each CRLF as an escape.
    const lines = isTerminal(STDOUT) ? this.#pending.replaceAll('\r\n', '\n') : this.#pending;
    printBytes(Buffer.from(lines, 'latin1'));
    this.#pending = '';
  }
}
