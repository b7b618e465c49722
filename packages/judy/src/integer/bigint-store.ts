import { wrongArgument } from '@x/collections';
import { IntegerStore, type IntegerType } from './store.js';

// A bigint is split and joined through memory, which is quicker than arithmetic on it.
const whole = new BigUint64Array([1n]);
const halves = new Int32Array(whole.buffer);
const LOW = halves.indexOf(1);
const HIGH = 1 - LOW;

function isKey(value: unknown): value is bigint {
  return typeof value === 'bigint' && BigInt.asUintN(64, value) === value;
}

function checked(key: bigint): bigint {
  if (isKey(key)) return key;
  throw wrongArgument('A key', 'a bigint from 0 to 2^64 - 1', key, 'bigint');
}

export const BIGINTS: IntegerType<bigint> = {
  smallest: 0n,
  largest: 0xffff_ffff_ffff_ffffn,
  isKey,
  toItem: checked,
  fromItem: (item) => item as bigint,
};

/** An integer tree whose keys are bigints. */
export class BigIntStore extends IntegerStore<bigint> {
  isKey(value: unknown): value is bigint {
    return isKey(value);
  }

  high(key: bigint): number {
    whole[0] = checked(key);
    return halves[HIGH];
  }

  low(key: bigint): number {
    whole[0] = key;
    return halves[LOW];
  }

  join(high: number, low: number): bigint {
    halves[HIGH] = high;
    halves[LOW] = low;
    return whole[0];
  }
}
