export type { RangeOptions } from '../collections/arguments.js';
export type { Slot } from '../collections/slot.js';
export { JudySL } from './judy-sl.js';
