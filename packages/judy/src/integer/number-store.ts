import { wrongArgument } from '@x/collections';
import { Half } from './key.js';
import { IntegerStore, type IntegerType } from './store.js';

function isKey(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function wrongKey(key: unknown): Error {
  return wrongArgument('A key', 'an integer from 0 to 2^53 - 1', key, 'number');
}

export const NUMBERS: IntegerType<number> = {
  smallest: 0,
  largest: Number.MAX_SAFE_INTEGER,
  mostListed: 48,
  isKey,
  toItem(key) {
    if (!isKey(key)) throw wrongKey(key);
    return key === 0 ? 0 : key;
  },
  fromItem: (item) => item as number,
};

/** An integer tree whose keys are numbers. */
export class NumberStore extends IntegerStore<number> {
  isKey(value: unknown): value is number {
    return isKey(value);
  }

  high(key: number): number {
    if (!isKey(key)) throw wrongKey(key);
    return (key / Half.Range) | 0;
  }

  low(key: number): number {
    return key | 0;
  }

  join(high: number, low: number): number {
    return high * Half.Range + (low >>> 0);
  }
}
