import { wrongArgument } from '@x/collections';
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

/** Unlike `instanceof`, this also knows the arrays of another realm, such as a frame or a test. */
function isUint8Array(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function encodeBytes(key: Uint8Array): KeyBuffer {
  if (!(key instanceof Uint8Array || isUint8Array(key)))
    throw wrongArgument('A key', 'a Uint8Array', key);
  const bytes = currentKey.begin(key.length * 2);
  let length = 0;
  for (let index = 0; index < key.length; index++) {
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
