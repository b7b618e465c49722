import { wrongArgument } from '@x/collections';
import type { KeyType } from '../core/contents.js';

/** Strings in the order of their UTF-16 units. */
export const TEXTS: KeyType<string> = {
  isKey: (value) => typeof value === 'string',
  toItem(key) {
    if (typeof key !== 'string') throw wrongArgument('A key', 'a string', key);
    return key;
  },
  fromItem: (item) => item as string,
};
