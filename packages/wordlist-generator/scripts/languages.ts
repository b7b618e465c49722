import { cuss as spanishProfanity } from 'cuss/es';
import { cuss as frenchProfanity } from 'cuss/fr';
import { asWritten, germanSpellings, type Spell, withLigatures } from './spellings.js';

/** All that differs between the lists, apart from the files in `labels/`. */
export interface Recipe {
  /** Names its package, and its folder of labels. */
  code: string;
  /** The npm package that has its words in order of frequency. */
  source: string;
  /** The name of its Hunspell dictionary. */
  dictionary: string;
  /** Matches a token in lower case that has only the language's letters. */
  letters: RegExp;
  spell: Spell;
  /** The ratings of cuss, if it has the language. */
  profanity?: Record<string, number>;
}

export const LANGUAGES: readonly Recipe[] = [
  {
    code: 'es',
    source: '@zxcvbn-ts/language-es-es',
    dictionary: 'es_ES',
    letters: /^[a-záéíñóúü]+$/,
    spell: asWritten,
    profanity: spanishProfanity,
  },
  {
    code: 'fr',
    source: '@zxcvbn-ts/language-fr',
    dictionary: 'fr',
    letters: /^[a-zàâçèéêëîïôùûüœ]+$/,
    spell: withLigatures,
    profanity: frenchProfanity,
  },
  {
    code: 'de',
    source: '@zxcvbn-ts/language-de',
    dictionary: 'de_DE',
    letters: /^[a-zßäéöü]+$/,
    spell: germanSpellings,
  },
];
