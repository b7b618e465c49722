export { FormatError, type FromBytesOptions, type ToBytesOptions } from '@x/collections';
export type { JudyIterator } from '../collections/judy-iterator.js';
export type { Slot } from '../collections/slot.js';
export { ByteJudyHS, JudyHS } from '../maps.js';
