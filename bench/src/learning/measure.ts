// Learns one text in a fresh process, and prints a Measurement.
import { readFileSync } from 'node:fs';
import { learnModel } from '@x/wordlist';
import { retainedBytes } from '../processes.js';

export interface Measurement {
  seconds: number;
  /** Of the whole process, with the text. */
  peakBytes: number;
  /** What the model adds to the text. */
  retainedBytes: number;
}

export const text: string = readFileSync(process.argv[2], 'utf8');
const retainedBefore = retainedBytes();
const start = performance.now();
/** Exported, as is the text, so that it is still alive when memory is measured. */
export const model: unknown = learnModel(text);
const measurement: Measurement = {
  seconds: (performance.now() - start) / 1000,
  peakBytes: process.resourceUsage().maxRSS * 1024,
  retainedBytes: retainedBytes() - retainedBefore,
};
console.log(JSON.stringify(measurement));
