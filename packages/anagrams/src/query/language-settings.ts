import type { Elision, Language, LanguageModel } from '@x/wordlist';
import { Elisions } from '../lexicon/elisions.js';
import { checkNumber, checkType, checkWords, wrongType } from '../support/checks.js';

/** What a search takes from a language, apart from its letters. */
export interface LanguageSettings {
  model: LanguageModel | undefined;
  capitalNouns: boolean;
  elisions: Elisions | undefined;
}

export function languageSettings(language: Partial<Language>): LanguageSettings {
  const { model, capitalNouns, elisions = [] } = language;
  if (model !== undefined && typeof model?.scorerFor !== 'function') {
    throw wrongType('language.model', 'an object with the method scorerFor', model);
  }
  if (!Array.isArray(elisions)) throw wrongType('language.elisions', 'an array', elisions);
  elisions.forEach(checkElision);
  return {
    model,
    capitalNouns: checkType('language.capitalNouns', capitalNouns, 'boolean') ?? false,
    elisions: elisions.length > 0 ? new Elisions(elisions) : undefined,
  };
}

function checkElision(elision: Elision, index: number): void {
  const name = `language.elisions[${index}]`;
  const { text, fullForms, share, goesBefore } = elision ?? {};
  if ([text, fullForms, share, goesBefore].some((field) => field === undefined)) {
    throw wrongType(name, 'an object with text, fullForms, share and goesBefore', elision);
  }
  checkType(`${name}.text`, text, 'string');
  checkWords(`${name}.fullForms`, fullForms);
  checkNumber(`${name}.share`, share, 'above 0, and at most 1', (n) => n > 0 && n <= 1);
  checkType(`${name}.goesBefore`, goesBefore, 'function');
}
