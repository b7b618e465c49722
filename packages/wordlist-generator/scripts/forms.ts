import { readFileSync } from 'node:fs';
import { WordList } from '@x/wordlist';
import { readLabels } from './labels.js';
import type { Recipe } from './languages.js';
import { offensiveIn } from './offensive.js';

const DICTIONARIES = '/usr/share/hunspell';
/** How the French dictionary marks a symbol, a prefix or a part of a phrase. */
const NOT_A_WORD = /\/\S*(--|\|\|)|\bpo:(pfx|sfx|err)\b/;
const VOWEL = /[aeiouyœ]/;

/** Every form that a language's dictionary makes, except from the stems of slurs and symbols. */
export function readForms(language: Recipe): WordList {
  const read = (extension: string): string =>
    readFileSync(`${DICTIONARIES}/${language.dictionary}.${extension}`, 'utf8');
  const isOffensive = offensiveIn(language);
  const lines = read('dic')
    .split('\n')
    .filter((line) => !NOT_A_WORD.test(line) && !isOffensive(line.split(/[/\s]/)[0]));
  return WordList.parse(lines.join('\n'), { affixes: read('aff') });
}

/** Those of the forms that are words in lower case, and are not among the common ones. */
export function selectRare(
  language: Recipe,
  forms: WordList,
  common: ReadonlyMap<string, number>,
): string[] {
  const abbreviations = new Set(readLabels(language.code, 'abbreviations'));
  const isOffensive = offensiveIn(language);
  const isWord = (form: string): boolean =>
    form.length > 1 &&
    form.split('-').every((part) => language.letters.test(part)) &&
    VOWEL.test(form.normalize('NFD')) &&
    !abbreviations.has(form);
  return forms.all().filter((form) => isWord(form) && !common.has(form) && !isOffensive(form));
}
