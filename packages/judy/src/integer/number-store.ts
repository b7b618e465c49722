import { wrongArgument } from '@x/collections';
import { IntegerStore } from './store.js';

const enum Half {
  Range = 2 ** 32,
}

/** An integer tree whose keys are numbers. */
export class NumberStore extends IntegerStore<number> {
  get smallest(): number {
    return 0;
  }

  get largest(): number {
    return Number.MAX_SAFE_INTEGER;
  }

  high(key: number): number {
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

function wrongKey(key: unknown): Error {
  return wrongArgument('A key', 'an integer from 0 to 2^53 - 1', key, 'number');
}
