import type { Entries } from '../collections/map.js';
import { Cell } from '../core/cell.js';
import { BigIntStore } from '../integer/bigint-store.js';
import { NumberStore } from '../integer/number-store.js';
import { IntegerMap } from './integer-map.js';

/** A sorted map whose keys are integers from 0 to 2^53 - 1. */
export class JudyL<V = unknown> extends IntegerMap<number, V> {
  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<number, V>) {
    super(new NumberStore(Cell.Bytes), entries);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'JudyL';
  }
}

/** A sorted map whose keys are bigints from 0 to 2^64 - 1. */
export class BigJudyL<V = unknown> extends IntegerMap<bigint, V> {
  /** An empty map, or one with these `[key, value]` pairs. */
  constructor(entries?: Entries<bigint, V>) {
    super(new BigIntStore(Cell.Bytes), entries);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'BigJudyL';
  }
}
