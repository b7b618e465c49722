import { Kind, wrongArgument } from '@x/collections';
import { Half } from './key.js';
import { IntegerStore } from './store.js';

/** An integer tree whose keys are numbers. */
export class NumberStore extends IntegerStore<number> {
  get kind(): Kind {
    return this.cellBytes > 0 ? Kind.JudyL : Kind.Judy1;
  }

  isKey(value: unknown): value is number {
    return Number.isSafeInteger(value) && (value as number) >= 0;
  }

  get smallest(): number {
    return 0;
  }

  get largest(): number {
    return Number.MAX_SAFE_INTEGER;
  }

  high(key: number): number {
    if (!this.isKey(key)) throw wrongKey(key);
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
