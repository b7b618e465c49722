import { damaged } from '@x/collections';
import { Utf8 } from './text.js';

/** The lowest code point that needs each number of following bytes. */
const LOWEST = [0, 0x80, 0x800, 0x10000];

/**
 * Throws unless the bytes are what some string is stored as: UTF-8 in which a lone surrogate may
 * stand as a character, but a pair may not stand as two (WTF-8).
 */
export function checkUtf8(bytes: Uint8Array, start: number, end: number): void {
  let before = 0;
  for (let at = start; at < end; ) {
    let point = bytes[at++];
    if (point >= 0x80) {
      const following = Math.clz32(~point << 24) - 1;
      if (following < 1 || following > 3 || at + following > end) throw notText();
      point &= 0x3f >> following;
      for (const last = at + following; at < last; at++) {
        if (!isContinuation(bytes[at])) throw notText();
        point = (point << 6) | (bytes[at] & 0x3f);
      }
      const endsPair = before >>> 10 === 0xd800 >>> 10 && point >>> 10 === 0xdc00 >>> 10;
      if (point < LOWEST[following] || point > 0x10ffff || endsPair) throw notText();
    }
    before = point;
  }
}

/** A quick test, a word at a time, that most keys pass. */
export function isAscii(view: DataView, start: number, end: number): boolean {
  let bits = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) bits |= view.getInt32(at, true);
  for (; at < end; at++) bits |= view.getUint8(at);
  return (bits & 0x80808080) === 0;
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === Utf8.Continuation;
}

function notText(): Error {
  return damaged('a key is not text');
}
