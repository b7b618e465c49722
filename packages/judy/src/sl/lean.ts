export type { RangeOptions } from '../collections/arguments.js';
export type { JudyIterator } from '../collections/judy-iterator.js';
export type { Slot } from '../collections/slot.js';
export { LeanJudySL } from './lean-map.js';
