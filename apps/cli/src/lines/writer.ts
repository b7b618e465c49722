import { isTerminal, printBytes, STDOUT } from '../output.js';
import { CARRIAGE_RETURN, LINE_FEED } from './reader.js';

const BLOCK_BYTES = 2 ** 16;
const LONGEST_ENDING = 2;

/** Gathers lines into blocks for standard output. */
export class LineWriter {
  #block = Buffer.allocUnsafe(BLOCK_BYTES);
  #length = 0;

  /** Adds a line, with its ending, from a string that has one character for each byte. */
  write(line: string): void {
    this.#makeRoom(line.length);
    this.#length += this.#block.write(line, this.#length, 'latin1');
  }

  /** Adds a line's text, and an ending. */
  writeBytes(text: Uint8Array, isCrlf: boolean): void {
    this.#makeRoom(text.length + LONGEST_ENDING);
    const block = this.#block;
    block.set(text, this.#length);
    this.#length += text.length;
    if (isCrlf) block[this.#length++] = CARRIAGE_RETURN;
    block[this.#length++] = LINE_FEED;
  }

  flush(): void {
    const lines = this.#block.subarray(0, this.#length);
    this.#length = 0;
    // A terminal would be shown the CR of each CRLF as an escape.
    printBytes(isTerminal(STDOUT) ? withLineFeeds(lines) : lines);
  }

  #makeRoom(bytes: number): void {
    if (this.#length + bytes <= this.#block.length) return;
    this.flush();
    if (bytes > this.#block.length) this.#block = Buffer.allocUnsafe(bytes);
  }
}

function withLineFeeds(lines: Buffer): Buffer {
  return Buffer.from(lines.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}
