export type { RangeOptions } from '../collections/arguments.js';
export type { JudyIterator } from '../collections/judy-iterator.js';
export type { Slot } from '../collections/slot.js';
export { LeanBigJudyL, LeanFloatJudyL, LeanJudyL } from './lean-maps.js';
