import loadLexicon from '../data/lexicon.cjs';
import { Lexicon } from './lexicon.js';

let lexicon: Lexicon | undefined;

/** The one lexicon of `related` and `define`, which the first call loads. */
export function sharedLexicon(): Lexicon {
  lexicon ??= new Lexicon(loadLexicon());
  return lexicon;
}
