import { define } from './define.js';
import { inflectedPhrases } from './inflected-phrases.js';
import { phrases } from './phrases.js';
import { related } from './related.js';
import type { Thesaurus } from './types.js';

/** The English thesaurus. Each method loads its own data, when it is first called. */
export function thesaurus(): Thesaurus {
  return { related, define, phrases, inflectedPhrases };
}
