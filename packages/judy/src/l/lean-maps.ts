import { Kind } from '@x/collections';
import { copyInto } from '../collections/forms.js';
import { FAMILY, type Family } from '../collections/holder.js';
import { IntegerMap } from '../collections/integer-map.js';
import { OrderedMap } from '../collections/ordered-map.js';
import { Cell } from '../core/cell.js';
import { BIGINTS, BigIntStore } from '../integer/bigint-store.js';
import { FLOATS, FloatStore } from '../integer/float-store.js';
import { NUMBERS, NumberStore } from '../integer/number-store.js';

const JUDY_L: Family<number> = {
  kind: Kind.JudyL,
  keyType: NUMBERS,
  hasValues: true,
  mostListed: 12,
  newStore: () => new NumberStore(Cell.Bytes),
};

const BIG_JUDY_L: Family<bigint> = {
  kind: Kind.BigJudyL,
  keyType: BIGINTS,
  hasValues: true,
  mostListed: 8,
  newStore: () => new BigIntStore(Cell.Bytes),
};

const FLOAT_JUDY_L: Family<number> = {
  kind: Kind.FloatJudyL,
  keyType: FLOATS,
  hasValues: true,
  mostListed: 12,
  newStore: () => new FloatStore(Cell.Bytes),
};

/** A `JudyL` without saving, loading, sharing and bulk building, which brings less code. */
export class LeanJudyL<V = unknown> extends IntegerMap<number, V> {
  /** A copy, whose values are shared. */
  clone(): LeanJudyL<V> {
    return copyInto(new LeanJudyL<V>(), this);
  }

  /** @internal */
  get [FAMILY](): Family<number> {
    return JUDY_L;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'LeanJudyL';
  }
}

/** A `BigJudyL` without saving, loading, sharing and bulk building, which brings less code. */
export class LeanBigJudyL<V = unknown> extends IntegerMap<bigint, V> {
  /** A copy, whose values are shared. */
  clone(): LeanBigJudyL<V> {
    return copyInto(new LeanBigJudyL<V>(), this);
  }

  /** @internal */
  get [FAMILY](): Family<bigint> {
    return BIG_JUDY_L;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'LeanBigJudyL';
  }
}

/** A `FloatJudyL` without saving, loading, sharing and bulk building, which brings less code. */
export class LeanFloatJudyL<V = unknown> extends OrderedMap<number, V> {
  /** A copy, whose values are shared. */
  clone(): LeanFloatJudyL<V> {
    return copyInto(new LeanFloatJudyL<V>(), this);
  }

  /** @internal */
  get [FAMILY](): Family<number> {
    return FLOAT_JUDY_L;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'LeanFloatJudyL';
  }
}
