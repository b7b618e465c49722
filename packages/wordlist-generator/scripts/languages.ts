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
  /** Who made that and on what terms, if those let its words ship as the larger list. */
  dictionaryCredit?: string;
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
    dictionaryCredit: `LibreOffice 7.5's Spanish spelling dictionary, copyright Santiago Bosio and the contributors
to RLA-ES (https://github.com/sbosio/rla-es). It is offered under the GPL 3, the LGPL 3 or the
MPL 1.1, or any later version of these, and is used here under the MPL 2.0.`,
    letters: /^[a-záéíñóúü]+$/,
    spell: asWritten,
    profanity: spanishProfanity,
  },
  {
    code: 'fr',
    source: '@zxcvbn-ts/language-fr',
    dictionary: 'fr',
    dictionaryCredit: `the French spelling dictionary "Classique" 7.0, copyright Olivier R. and the contributors to
Dicollecte (https://grammalecte.net/), which is under the MPL 2.0.`,
    letters: /^[a-zàâäæçèéêëîïñôöùûüÿœ]+$/,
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
