import { isUint8Array, wrongArgument } from '@x/collections';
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

export function encodeBytes(key: Uint8Array): KeyBuffer {
  if (!(key instanceof Uint8Array || isUint8Array(key)))
    throw wrongArgument('A key', 'a Uint8Array', key);
  return encodePart(key, 0, key.length);
}

/** The stored form of some bytes. Of a string's UTF-8, it is that of the string. */
export function encodePart(key: Uint8Array, start: number, end: number): KeyBuffer {
  const bytes = currentKey.begin((end - start) * 2);
  let length = 0;
  for (let index = start; index < end; index++) {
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
