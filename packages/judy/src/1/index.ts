export {
  FormatError,
  type FromBytesOptions,
  type SetLike,
  type ToBytesOptions,
} from '@x/collections';
export type { RangeOptions } from '../collections/arguments.js';
export type { JudyIterator } from '../collections/judy-iterator.js';
export { BigJudy1, Judy1 } from './judy-1.js';
