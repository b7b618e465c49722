import { closeSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { showProgress, withCommas } from '../progress.js';
import { noteForeignLineEnds } from './foreign-line-ends.js';

const STDIN = 0;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const FIRST_CAPACITY = 2 ** 18;

/** The line in hand. It is `bytes` from `start` to `end`, and holds only during the callback. */
export interface Line {
  bytes: Buffer;
  /** The same as `bytes.buffer`, which is slow to ask for. */
  memory: ArrayBuffer;
  /** The same bytes, to read a word at a time. */
  view: DataView;
  start: number;
  /** Where the text ends, before the LF or CRLF. */
  end: number;
  isCrlf: boolean;
  /** What messages call the file, and the line's number in it. */
  file: string;
  number: number;
}

export interface LineListener {
  onLine(line: Line): void;
  /** Comes before each read, which may wait for more input. */
  onPause?(): void;
}

/** Reads files in turn, as a stream of lines. No files at all, or `-`, means standard input. */
export function readLines(paths: string[], listener: LineListener): void {
  for (const path of paths.length > 0 ? paths : ['-']) {
    const name = path === '-' ? 'standard input' : path;
    const descriptor = path === '-' ? STDIN : explained(name, () => openSync(path, 'r'));
    try {
      readFile(descriptor, name, listener);
    } finally {
      if (path !== '-') closeSync(descriptor);
    }
  }
}

function readFile(descriptor: number, file: string, listener: LineListener): void {
  const memory = new ArrayBuffer(FIRST_CAPACITY);
  const bytes = Buffer.from(memory);
  const view = new DataView(memory);
  const line: Line = { bytes, memory, view, start: 0, end: 0, isCrlf: false, file, number: 0 };
  // The bytes at the front of the buffer that belong to a line whose end has not come yet.
  let unfinished = 0;
  for (;;) {
    if (unfinished === line.bytes.length) doubleCapacity(line);
    const count = explained(file, () => readSome(descriptor, line.bytes, unfinished));
    const filled = line.bytes.subarray(0, unfinished + count);
    if (line.number === 0 && (count === 0 || filled.includes(LINE_FEED, unfinished))) {
      noteForeignLineEnds(filled, file);
    }
    if (count === 0) break;
    unfinished = giveLines(line, unfinished, unfinished + count, listener);
    listener.onPause?.();
    showProgress(`${withCommas(line.number)} lines of ${file}`);
  }
  if (unfinished === 0) return;
  const last = { ...line, end: unfinished, isCrlf: false, number: line.number + 1 };
  skipByteOrderMark(last);
  if (last.start < last.end) listener.onLine(last);
  listener.onPause?.();
}

function doubleCapacity(line: Line): void {
  const { bytes } = line;
  line.memory = new ArrayBuffer(2 * bytes.length);
  line.bytes = Buffer.from(line.memory);
  line.view = new DataView(line.memory);
  line.bytes.set(bytes);
}

/** Gives each line that ends between `from` and `to`. Moves the rest to the front, and counts it. */
function giveLines(line: Line, from: number, to: number, listener: LineListener): number {
  const { bytes } = line;
  const filled = bytes.subarray(0, to);
  for (let at = filled.indexOf(LINE_FEED, from); at >= 0; at = filled.indexOf(LINE_FEED, at + 1)) {
    line.isCrlf = at > line.start && bytes[at - 1] === CARRIAGE_RETURN;
    line.end = line.isCrlf ? at - 1 : at;
    line.number++;
    skipByteOrderMark(line);
    listener.onLine(line);
    line.start = at + 1;
  }
  const rest = to - line.start;
  if (line.start > 0) bytes.copyWithin(0, line.start, to);
  line.start = 0;
  return rest;
}

/** The mark at the start of a UTF-8 file is no part of its text. */
function skipByteOrderMark(line: Line): void {
  if (
    line.number === 1 &&
    BYTE_ORDER_MARK.equals(bytesOf(line).subarray(0, BYTE_ORDER_MARK.length))
  ) {
    line.start += BYTE_ORDER_MARK.length;
  }
}

function readSome(descriptor: number, bytes: Buffer, offset: number): number {
  const length = Math.min(bytes.length - offset, FIRST_CAPACITY);
  for (;;) {
    try {
      return readSync(descriptor, bytes, offset, length, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      // Someone made the pipe non-blocking, and it is empty.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Runs a system call, and puts its failure in plain words. */
function explained<Result>(file: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const { code, errno, message } = error as NodeJS.ErrnoException;
    const cause =
      code === 'EISDIR' ? 'is a directory, not a file' : getSystemErrorMap().get(errno ?? 0)?.[1];
    throw new Error(`${file}: ${cause ?? message}`);
  }
}

/** A line's text as one character for each byte, so that any bytes survive and keep their order. */
export function textOf({ bytes, start, end }: Line): string {
  return bytes.toString('latin1', start, end);
}

/** A line's text, not copied. */
export function bytesOf({ memory, start, end }: Line): Uint8Array {
  return new Uint8Array(memory, start, end - start);
}

/** A last line that has no ending gets a line feed. */
export function endingOf(line: Line): string {
  return line.isCrlf ? '\r\n' : '\n';
}
