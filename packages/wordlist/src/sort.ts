import { compareCodePoints } from './order.js';

// A radix sort of the lines of UTF-8 bytes, four bytes a pass. Each line is one 64-bit key:
//
//   high half: the line's next four bytes, zeros once it has ended  |  low half: its line number
//
// The engine sorts such keys natively, without a string or a comparison callback for any word.
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0];
const LOW = 1 - HIGH;
const PASS_BYTES = 4;
const LINE_FEED = 10;
/** Up to this many keys, an insertion sort costs less than calling the native one. */
const FEW_KEYS = 24;

/** The UTF-8 form of packed text, with the start of each line and then the length. */
export interface EncodedLines {
  bytes: Uint8Array;
  starts: Uint32Array;
}

/** Lines in order, where equal lines are neighbours and the earliest of them comes first. */
export interface Sorting {
  /** The line number at each place. */
  lines: Uint32Array;
  /** 1 at each place whose line is the same as the one before. */
  repeats: Uint8Array;
}

/** Whether packed text is in code point order, with no word twice. */
export function isAscending(text: string): boolean {
  // Below the surrogates, the native comparison gives the same order and is far quicker to start.
  const isNative = !/[\ud800-\udfff]/.test(text);
  let start = text.indexOf('\n') + 1;
  let previous = text.slice(0, start - 1);
  while (start < text.length) {
    const end = text.indexOf('\n', start);
    const word = text.slice(start, end);
    if (isNative ? previous >= word : compareCodePoints(previous, word) >= 0) return false;
    previous = word;
    start = end + 1;
  }
  return true;
}

export function sortEncoded({ bytes, starts }: EncodedLines): Sorting {
  const count = starts.length - 1;
  const keys = new BigUint64Array(count);
  const halves = new Uint32Array(keys.buffer);
  const repeats = new Uint8Array(count);
  for (let line = 0; line < count; line++) halves[2 * line + LOW] = line;

  // Ranges of places whose lines agree up to a depth, as flat triples.
  const pending = [0, count, 0];
  while (pending.length > 0) {
    const depth = pending.pop() as number;
    const end = pending.pop() as number;
    const start = pending.pop() as number;
    for (let place = start; place < end; place++) {
      halves[2 * place + HIGH] = digitAt(bytes, starts[halves[2 * place + LOW]] + depth);
    }
    if (end - start <= FEW_KEYS) insertionSort(halves, start, end);
    else keys.subarray(start, end).sort();

    for (let first = start, next = start + 1; first < end; first = next++) {
      const digit = halves[2 * first + HIGH];
      while (next < end && halves[2 * next + HIGH] === digit) next++;
      if (next - first === 1) continue;
      if ((digit & 0xff) === 0) repeats.fill(1, first + 1, next);
      else pending.push(first, next, depth + PASS_BYTES);
    }
  }

  const lines = new Uint32Array(count);
  for (let place = 0; place < count; place++) lines[place] = halves[2 * place + LOW];
  return { lines, repeats };
}

/** Four bytes as a number. Each counts one more than its value, which leaves zero for "ended". */
function digitAt(bytes: Uint8Array, offset: number): number {
  let digit = 0;
  for (let index = 0; index < PASS_BYTES; index++) {
    const byte = bytes[offset + index];
    if (byte === LINE_FEED) break;
    digit |= (byte + 1) << (24 - 8 * index);
  }
  return digit;
}

function insertionSort(halves: Uint32Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const digit = halves[2 * next + HIGH];
    const line = halves[2 * next + LOW];
    let place = next;
    for (; place > start && halves[2 * (place - 1) + HIGH] > digit; place--) {
      halves[2 * place + HIGH] = halves[2 * (place - 1) + HIGH];
      halves[2 * place + LOW] = halves[2 * (place - 1) + LOW];
    }
    halves[2 * place + HIGH] = digit;
    halves[2 * place + LOW] = line;
  }
}

/** The same result by plain comparison, for words that UTF-8 cannot hold. */
export function sortStrings(words: string[]): Sorting {
  const lines = Uint32Array.from(words.keys());
  lines.sort((a, b) => compareCodePoints(words[a], words[b]) || a - b);
  const repeats = Uint8Array.from(lines, (line, place) =>
    Number(place > 0 && words[line] === words[lines[place - 1]]),
  );
  return { lines, repeats };
}
