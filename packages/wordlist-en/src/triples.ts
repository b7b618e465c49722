import { type EnglishTriples, readTriples } from './packed-triples.js';
import { readBytes } from './read-data.js';

export type { EnglishTriples, Followers } from './packed-triples.js';

let triples: EnglishTriples | undefined;

/** The word triples of English, which are loaded by the first call. */
export function englishTriples(): EnglishTriples {
  triples ??= readTriples(readBytes('triples.txt'));
  return triples;
}
