import { wrongArgument } from '@x/collections';
import { Half } from './key.js';
import { IntegerStore, type IntegerType } from './store.js';

/** An integer tree whose keys are numbers. */
export class NumberStore extends IntegerStore<number> {
  isKey(value: unknown): value is number {
    return NUMBERS.isKey(value);
  }

  high(key: number): number {
    // `isKey` is written out, since every lookup and insertion passes here.
    if (!Number.isSafeInteger(key) || key < 0) throw wrongKey(key);
    return (key / Half.Range) | 0;
  }

  low(key: number): number {
    return key | 0;
  }

  join(high: number, low: number): number {
    return high * Half.Range + (low >>> 0);
  }
}

export const NUMBERS: IntegerType<number> = {
  smallest: 0,
  largest: Number.MAX_SAFE_INTEGER,
  isKey: (value): value is number => Number.isSafeInteger(value) && (value as number) >= 0,
  toItem(key) {
    if (!NUMBERS.isKey(key)) throw wrongKey(key);
    return key === 0 ? 0 : key;
  },
  fromItem: (item) => item as number,
};

function wrongKey(key: unknown): Error {
  return wrongArgument('A key', 'an integer from 0 to 2^53 - 1', key, 'number');
}
