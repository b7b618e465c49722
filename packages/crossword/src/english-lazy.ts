import { wrongArgument } from '@x/collections';
import type { Thesaurus } from '@x/thesaurus-en';
import { type LoadedEnglish, lazyLanguage } from '@x/wordlist-en/language-lazy';
import { checkObject } from './arguments.js';
import type { Crossword } from './crossword.js';
import { type EnglishCrosswordOptions, englishSolver } from './english/solver.js';

/** What an English solver needs beside its word list. */
export interface LoadedCrossword {
  /** From `readModel` of `@x/wordlist-en/readers`. */
  model: NonNullable<LoadedEnglish['model']>;
  /** From `readTriples`. Only guesses of more than 15 letters use them, and each looks for them afresh. */
  triples?: LoadedEnglish['triples'];
  /** From `lazyThesaurus` of `@x/thesaurus-en/lazy`. */
  thesaurus: Omit<Thesaurus, 'define'>;
}

/** As `englishCrossword`, but it holds only the word list, and is given the model and the thesaurus. */
export function lazyEnglishCrossword(
  loaded: LoadedCrossword,
  options: EnglishCrosswordOptions = {},
): Crossword {
  checkObject('loaded', loaded);
  const { model, thesaurus } = loaded;
  if (typeof model?.cost !== 'function')
    throw wrongArgument('loaded.model', 'from readModel', model);
  if (typeof thesaurus?.phrases !== 'function') {
    throw wrongArgument('loaded.thesaurus', 'from lazyThesaurus', thesaurus);
  }
  return englishSolver({ language: lazyLanguage(loaded), model: () => model, thesaurus }, options);
}
