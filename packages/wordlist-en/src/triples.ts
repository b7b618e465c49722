import { type EnglishTriples, PackedTriples } from './packed-triples.js';
import { readBytes } from './read-data.js';

export type { EnglishTriples, Followers } from './packed-triples.js';

let triples: EnglishTriples | undefined;

/** The word triples of English, which are loaded by the first call. */
export function englishTriples(): EnglishTriples {
  // Not through `readTriples`, for the reason in model.ts.
  triples ??= new PackedTriples(readBytes('triples.txt'));
  return triples;
}
