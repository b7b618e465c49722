export type { JudyIterator } from '../collections/judy-iterator.js';
export type { Slot } from '../collections/slot.js';
export { ByteJudyHS, JudyHS } from './judy-hs.js';
