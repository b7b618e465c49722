import { isUint8Array, wrongArgument } from '@x/collections';
import type { KeyType } from '../core/contents.js';

/** An item has a character for each byte: a string is a tenth of the size of a short typed array. */
export const BYTE_STRINGS: KeyType<Uint8Array> = {
  isKey: isUint8Array,
  toItem(key) {
    if (!isUint8Array(key)) throw wrongArgument('A key', 'a Uint8Array', key);
    let item = '';
    for (let index = 0; index < key.length; index++) item += String.fromCharCode(key[index]);
    return item;
  },
  fromItem: (item) => Uint8Array.from(item as string, (byte) => byte.charCodeAt(0)),
};
