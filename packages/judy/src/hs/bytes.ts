import { type ByteReader, isUint8Array, wrongArgument } from '@x/collections';
import { currentKey, type KeyBuffer, Terminator } from '../string/key.js';

/*
 * Bytes are stored with 1 added, which frees zero for the terminator. That leaves no room for the
 * top two values, so each of them is stored as itself, behind an escape.
 */
const enum Byte {
  Shift = 1,
  FirstEscaped = 0xfe,
  Escape = 0xff,
}

/** The same for four bytes at once. */
const enum Word {
  Bytes = 4,
  Shift = 0x01010101,
  LowBits = 0x7f7f7f7f,
  HighBits = ~LowBits,
}

/** From this length, a key is quicker copied by a call and then shifted a word at a time. */
const LONG_KEY = 16;

export function encodeBytes(key: Uint8Array): KeyBuffer {
  if (!(key instanceof Uint8Array || isUint8Array(key)))
    throw wrongArgument('A key', 'a Uint8Array', key);
  const { length } = key;
  const bytes = currentKey.begin(length * 2);
  if (length < LONG_KEY) return encodeRest(key, 0, length, 0);
  bytes.set(key);
  return encodeRest(key, 0, length, shiftWords(currentKey.view, 0, length));
}

/** The stored form of some of a reader's bytes. Of a string's UTF-8, it is that of the string. */
export function encodePart({ bytes, view }: ByteReader, start: number, end: number): KeyBuffer {
  currentKey.begin((end - start) * 2);
  return encodeRest(bytes, start, end, shiftWords(view, start, end));
}

/** Encodes whole words up to the first that needs an escape, and gives how many bytes that was. */
function shiftWords(source: DataView, start: number, end: number): number {
  const { view } = currentKey;
  let done = 0;
  for (; start + done + Word.Bytes <= end; done += Word.Bytes) {
    const word = source.getInt32(start + done, true);
    // A byte needs one if its high bit is set, and adding 2 to its other bits would set it too.
    if ((((word & Word.LowBits) + 2 * Word.Shift) & word & Word.HighBits) !== 0) break;
    view.setInt32(done, (word + Word.Shift) | 0, true);
  }
  return done;
}

function encodeRest(key: Uint8Array, start: number, end: number, done: number): KeyBuffer {
  const { bytes } = currentKey;
  let length = done;
  for (let index = start + done; index < end; index++) {
    const byte = key[index];
    if (byte < Byte.FirstEscaped) {
      bytes[length++] = byte + Byte.Shift;
    } else {
      bytes[length++] = Byte.Escape;
      bytes[length++] = byte;
    }
  }
  return currentKey.end(length);
}

export function decodeBytes(bytes: Uint8Array, start: number): Uint8Array {
  let length = 0;
  for (let at = start; bytes[at] !== Terminator.Byte; length++)
    at += bytes[at] === Byte.Escape ? 2 : 1;
  const key = new Uint8Array(length);
  for (let index = 0, at = start; index < length; index++, at++) {
    key[index] = bytes[at] === Byte.Escape ? bytes[++at] : bytes[at] - Byte.Shift;
  }
  return key;
}
