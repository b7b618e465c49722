export { FormatError, type FromBytesOptions, type ToBytesOptions } from '@x/collections';
export type { RangeOptions } from '../collections/arguments.js';
export type { JudyIterator } from '../collections/judy-iterator.js';
export type { Slot } from '../collections/slot.js';
export { BigJudyL, FloatJudyL, JudyL } from '../maps.js';
