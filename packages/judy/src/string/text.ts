import { wrongArgument } from '@x/collections';
import { currentKey, type KeyBuffer, Terminator } from './key.js';

/*
 * A string is stored as UTF-8 with 1 added to each byte, which keeps the order of code points and
 * frees zero for the terminator. A lone surrogate is encoded as if it were a character.
 */
export const enum Utf8 {
  Shift = 1,
  MostBytesPerUnit = 3,
  Continuation = 0x80,
  LeadOfTwo = 0xc0,
  LeadOfThree = 0xe0,
  LeadOfFour = 0xf0,
}

/** Code units to pass to `String.fromCharCode` at once; an engine limits a call's arguments. */
const DECODE_BATCH = 4096;

export function encodeText(text: string): KeyBuffer {
  if (typeof text !== 'string') throw wrongArgument('A key', 'a string', text);
  const bytes = currentKey.begin(text.length * Utf8.MostBytesPerUnit);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) return currentKey.end(encodeFrom(index, text, bytes));
    bytes[index] = unit + Utf8.Shift;
  }
  return currentKey.end(text.length);
}

/** Encodes what follows `start` ASCII characters, and gives the length of the whole. */
function encodeFrom(start: number, text: string, bytes: Uint8Array): number {
  let length = start;
  for (let index = start; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point > 0xffff) index++;
    let following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[length++] = (LEADS[following] | (point >> (6 * following))) + Utf8.Shift;
    while (following-- > 0) {
      bytes[length++] = (Utf8.Continuation | ((point >> (6 * following)) & 0x3f)) + Utf8.Shift;
    }
  }
  return length;
}

/** The bits that mark a first byte, by the number of bytes that follow it. */
const LEADS = [0, Utf8.LeadOfTwo, Utf8.LeadOfThree, Utf8.LeadOfFour];

export function decodeText(bytes: Uint8Array, start: number): string {
  let text = '';
  let units: number[] = [];
  for (let at = start; bytes[at] !== Terminator.Byte; ) {
    let point = bytes[at++] - Utf8.Shift;
    if (point >= 0x80) {
      let following = point < Utf8.LeadOfThree ? 1 : point < Utf8.LeadOfFour ? 2 : 3;
      point -= LEADS[following];
      while (following-- > 0) point = (point << 6) | ((bytes[at++] - Utf8.Shift) & 0x3f);
    }
    // `fromCodePoint` would do this, but is several times slower.
    if (point > 0xffff) units.push(0xd800 + ((point - 0x10000) >> 10), 0xdc00 + (point & 0x3ff));
    else units.push(point);
    if (units.length >= DECODE_BATCH) {
      text += String.fromCharCode(...units);
      units = [];
    }
  }
  return text + String.fromCharCode(...units);
}
