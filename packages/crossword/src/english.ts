import { inflectedPhrases } from '@x/thesaurus-en/inflected-phrases';
import { phrases } from '@x/thesaurus-en/phrases';
import { related } from '@x/thesaurus-en/related';
import { language } from '@x/wordlist-en/language';
import { englishModel } from '@x/wordlist-en/model';
import type { Crossword } from './crossword.js';
import { type EnglishCrosswordOptions, englishSolver } from './english/solver.js';

export type { EnglishCrosswordOptions } from './english/solver.js';

/** A solver over the bundled English words, names and phrases, which knows what they mean. */
export function englishCrossword(options: EnglishCrosswordOptions = {}): Crossword {
  const thesaurus = { related, phrases, inflectedPhrases };
  return englishSolver({ language, model: englishModel, thesaurus }, options);
}
