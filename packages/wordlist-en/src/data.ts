import standard from '../data/standard.json';
import { expandFrontCoding, type Index } from './format.js';

// With `require`, the CommonJS build loads each file only once it is needed. The ES module build,
// which cannot load anything late and stay synchronous, has them all inlined. The default list is
// imported instead: inlined in a `require` wrapper, it would be scanned twice.

/** Sorted words, and the index to their traits. */
export interface Part {
  text: string;
  index: Index;
}

export function standardText(): string {
  return standard;
}

export function standardPart(): Part {
  return { text: standardText(), index: require('../data/standard-index.json') };
}

export function extraPart(): Part {
  const text = expandFrontCoding(require('../data/extra.json'));
  return { text, index: require('../data/extra-index.json') };
}
