import { expandFrontCoding } from '@x/word-data';
import type { Index } from './format.js';
import { readData } from './read-data.js';

/** Sorted words, and the index to their traits. */
export interface Part {
  text: string;
  index: Index;
}

let standard: string | undefined;

export function standardText(): string {
  standard ??= readData('standard.txt');
  return standard;
}

export function standardPart(): Part {
  return { text: standardText(), index: JSON.parse(readData('standard-index.json')) };
}

export function extraPart(): Part {
  const text = `${[...expandFrontCoding(readData('extra.txt'))].join('\n')}\n`;
  return { text, index: JSON.parse(readData('extra-index.json')) };
}
