import { isTerminal, printBytes, STDOUT } from '../output.js';
import { copyBytes } from './bytes.js';
import { CARRIAGE_RETURN, LINE_FEED } from './reader.js';

const BLOCK_BYTES = 2 ** 16;
const LONGEST_ENDING = 2;

/** Gathers lines into blocks for standard output. */
export class LineWriter {
  #block = Buffer.alloc(BLOCK_BYTES);
  #view = new DataView(this.#block.buffer);
  #length = 0;

  /** Adds a line, with its ending, from a string that has one character for each byte. */
  write(line: string): void {
    this.#makeRoom(line.length);
    this.#length += this.#block.write(line, this.#length, 'latin1');
  }

  /** Adds a line's text, and an ending. */
  writeBytes(source: DataView, start: number, length: number, isCrlf: boolean): void {
    this.#makeRoom(length + LONGEST_ENDING);
    const block = this.#block;
    copyBytes(this.#view, this.#length, source, start, length);
    this.#length += length;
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
    if (bytes <= this.#block.length) return;
    this.#block = Buffer.alloc(bytes);
    this.#view = new DataView(this.#block.buffer);
  }
}

function withLineFeeds(lines: Buffer): Buffer {
  return Buffer.from(lines.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}
