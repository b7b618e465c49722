export type { JudyIterator } from '../collections/judy-iterator.js';
export type { Slot } from '../collections/slot.js';
export { LeanByteJudyHS, LeanJudyHS } from './lean-maps.js';
