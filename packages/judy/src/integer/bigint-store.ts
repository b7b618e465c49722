import { Kind, wrongArgument } from '@x/collections';
import { IntegerStore } from './store.js';

// A bigint is split and joined through memory, which is quicker than arithmetic on it.
const whole = new BigUint64Array([1n]);
const halves = new Int32Array(whole.buffer);
const LOW = halves.indexOf(1);
const HIGH = 1 - LOW;

/** An integer tree whose keys are bigints. */
export class BigIntStore extends IntegerStore<bigint> {
  get kind(): Kind {
    return this.cellBytes > 0 ? Kind.BigJudyL : Kind.BigJudy1;
  }

  isKey(value: unknown): value is bigint {
    return typeof value === 'bigint' && BigInt.asUintN(64, value) === value;
  }

  get smallest(): bigint {
    return 0n;
  }

  get largest(): bigint {
    return 0xffff_ffff_ffff_ffffn;
  }

  high(key: bigint): number {
    if (!this.isKey(key)) throw wrongKey(key);
    whole[0] = key;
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

function wrongKey(key: unknown): Error {
  return wrongArgument('A key', 'a bigint from 0 to 2^64 - 1', key, 'bigint');
}
