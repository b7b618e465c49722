import { wrongArgument } from '@x/collections';
import type { KeyType } from '../core/contents.js';
import { IntegerStore } from './store.js';

/*
 * The bits of a double, less its sign, ascend with its magnitude. So 2^63 plus or minus those bits
 * is an integer key in numeric order, and the same one for 0 and -0.
 */
const enum Bits {
  Sign = 1 << 31,
  Magnitude = ~Sign,
  High = 0,
  Low = 4,
}

const double = new DataView(new ArrayBuffer(8));

function isKey(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}

function checked(key: number): number {
  if (isKey(key)) return key === 0 ? 0 : key;
  throw wrongArgument('A key', 'a number other than NaN', key, 'number');
}

/** The high half of minus a 64-bit integer. The low half is simply negated. */
function highOfNegated(high: number, low: number): number {
  return low === 0 ? (0 - high) | 0 : ~high;
}

export const FLOATS: KeyType<number> = {
  isKey,
  toItem: checked,
  fromItem: (item) => item as number,
};

/** An integer tree whose keys are any numbers but NaN. */
export class FloatStore extends IntegerStore<number> {
  isKey(value: unknown): value is number {
    return isKey(value);
  }

  high(key: number): number {
    double.setFloat64(0, checked(key));
    const high = double.getInt32(Bits.High) & Bits.Magnitude;
    return (key < 0 ? highOfNegated(high, double.getInt32(Bits.Low)) : high) ^ Bits.Sign;
  }

  low(key: number): number {
    double.setFloat64(0, key);
    const low = double.getInt32(Bits.Low);
    return key < 0 ? (0 - low) | 0 : low;
  }

  /** Halves that no key has give NaN. */
  join(high: number, low: number): number {
    const offset = high ^ Bits.Sign;
    if (offset >= 0) return doubleOf(offset, low);
    const magnitude = highOfNegated(offset, low);
    return magnitude < 0 ? Number.NaN : -doubleOf(magnitude, 0 - low);
  }
}

function doubleOf(high: number, low: number): number {
  double.setInt32(Bits.High, high);
  double.setInt32(Bits.Low, low);
  return double.getFloat64(0);
}
