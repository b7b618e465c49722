export type { Slot } from '../collections/slot.js';
export { ByteJudyHS, JudyHS } from './judy-hs.js';
