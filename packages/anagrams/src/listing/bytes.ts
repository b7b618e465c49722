import { withRoomFor } from '../support/grow.js';

/** `copy` moves this many bytes at a time. */
const STRIDE = 16;
/** Copies run past the end of the text, so every buffer has this much to spare. */
const SPARE = 24;

export const LINE_FEED = 0x0a;
const DELETE = 0x7f;
/** A byte that UTF-8 never has, like FF. */
const DELETE_STAND_IN = 0xc0;

export function allocateText(capacity: number): DataView<ArrayBuffer> {
  return new DataView(new ArrayBuffer(capacity + SPARE));
}

export function textWithRoomFor(
  text: DataView<ArrayBuffer>,
  capacity: number,
): DataView<ArrayBuffer> {
  if (capacity + SPARE <= text.byteLength) return text;
  return new DataView(withRoomFor(new Uint8Array(text.buffer), capacity + SPARE).buffer);
}

/**
 * Copies UTF-8 text, and up to a stride of whatever follows it. For a few words that is many times
 * faster than `set`. Floats are the widest unit that costs no allocation, and they carry text
 * unharmed: only a NaN could change, and its top byte is 7F or FF, which `WordBytes` never has.
 */
export function copy(
  source: DataView,
  from: number,
  target: DataView,
  to: number,
  length: number,
): void {
  let done = 0;
  do {
    target.setFloat64(to + done, source.getFloat64(from + done, true), true);
    target.setFloat64(to + done + 8, source.getFloat64(from + done + 8, true), true);
    done += STRIDE;
  } while (done < length);
}

/**
 * Writes the prefix before each of some endings, and returns where the lines end. A listing spends
 * most of its time here, so the start of each `copy` is written out, with the prefix held in
 * registers.
 */
export function joinLines(
  prefix: DataView,
  prefixLength: number,
  endings: DataView,
  starts: Int32Array,
  first: number,
  end: number,
  target: DataView,
  start: number,
): number {
  const prefix0 = prefix.getFloat64(0, true);
  const prefix8 = prefix.getFloat64(8, true);
  const prefix16 = prefix.getFloat64(16, true);
  let at = start | 0;
  let from = starts[first];
  for (let ending = first; ending < end; ending++) {
    target.setFloat64(at, prefix0, true);
    target.setFloat64((at + 8) | 0, prefix8, true);
    target.setFloat64((at + 16) | 0, prefix16, true);
    if (prefixLength > 24) copy(prefix, 24, target, at + 24, prefixLength - 24);
    at = (at + prefixLength) | 0;
    const length = (starts[ending + 1] - from) | 0;
    target.setFloat64(at, endings.getFloat64(from, true), true);
    target.setFloat64((at + 8) | 0, endings.getFloat64((from + 8) | 0, true), true);
    if (length > STRIDE) copy(endings, from + STRIDE, target, at + STRIDE, length - STRIDE);
    at = (at + length) | 0;
    from = (from + length) | 0;
  }
  return at;
}

/** The words of a puzzle as UTF-8, each followed by the separator. */
export class WordBytes {
  readonly #text: DataView;
  readonly #starts: Int32Array;
  readonly #hasDelete: boolean;
  /** No line of the puzzle's anagrams is longer than this. */
  readonly maxLine: number;

  constructor(spellings: readonly string[], separator: string, maxWords: number) {
    const bytes = new TextEncoder().encode(spellings.join(separator) + separator);
    this.#text = allocateText(bytes.length);
    this.#hasDelete = bytes.includes(DELETE);
    new Uint8Array(this.#text.buffer).set(bytes);
    if (this.#hasDelete) replace(new Uint8Array(this.#text.buffer), DELETE, DELETE_STAND_IN);
    this.#starts = new Int32Array(spellings.length + 1);
    let longest = 0;
    let end = 0;
    spellings.forEach((spelling, word) => {
      const start = end;
      // A character of four bytes is the only kind that has two UTF-16 units.
      for (let units = spelling.length + 1; units > 0; units--) {
        const lead = bytes[end];
        end += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        if (lead >= 0xf0) units--;
      }
      this.#starts[word + 1] = end;
      longest = Math.max(longest, end - start);
    });
    this.maxLine = longest * maxWords;
  }

  /** Writes a word and its separator, and returns where they end. */
  write(word: number, target: DataView, at: number): number {
    const start = this.#starts[word];
    const length = this.#starts[word + 1] - start;
    copy(this.#text, start, target, at, length);
    return at + length;
  }

  /** Makes lines of these words true UTF-8 again. */
  finish(lines: Uint8Array): void {
    if (this.#hasDelete) replace(lines, DELETE_STAND_IN, DELETE);
  }
}

function replace(bytes: Uint8Array, old: number, replacement: number): void {
  for (let at = bytes.indexOf(old); at >= 0; at = bytes.indexOf(old, at)) bytes[at] = replacement;
}
