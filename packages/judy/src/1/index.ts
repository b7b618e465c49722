export type { RangeOptions } from '../collections/arguments.js';
export { BigJudy1, Judy1 } from './judy-1.js';
