import { checkType, outOfRange, wrongType } from '../support/checks.js';
import type { AnagramsOptions } from '../types.js';

/** Reduces a word or phrase to the letters that count. */
export type Clean = (text: string) => string;

const PLAIN = /^[a-z0-9]*$/;
const NOT_PLAIN = /[^a-z0-9]+/g;
const ASCII = /^[\t\n\r -~]*$/;
const COMMON_ACCENTS = /[\u0300-\u0328]/g;
const RESPELLED: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l' };

export function createClean({ clean, accents = 'fold', locale }: AnagramsOptions): Clean {
  if (accents !== 'fold' && accents !== 'keep') {
    const error = typeof accents === 'string' ? outOfRange : wrongType;
    throw error('accents', "'fold' or 'keep'", accents);
  }
  const lowerCase = lowerCaseFor(checkType('locale', locale, 'string'));
  if (checkType('clean', clean, 'function') && clean) return checked(clean);

  return (text: string): string => {
    if (PLAIN.test(text)) return text;
    const lower = lowerCase(text);
    if (ASCII.test(lower)) return lower.replace(NOT_PLAIN, '');
    const folded = accents === 'fold' ? lower.normalize('NFD').replace(COMMON_ACCENTS, '') : lower;
    if (ASCII.test(folded) && locale === undefined) return folded.replace(NOT_PLAIN, '');
    return cleanAnyScript(lowerCase(text.normalize('NFC')), accents === 'fold');
  };
}

function checked(clean: Clean): Clean {
  return (text: string): string => {
    const letters = clean(text);
    if (typeof letters !== 'string') throw wrongType('the result of clean', 'a string', letters);
    return letters;
  };
}

function lowerCaseFor(locale: string | undefined): (text: string) => string {
  if (locale === undefined) return (text) => text.toLowerCase();
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    throw outOfRange('locale', "a language tag such as 'tr'", locale);
  }
  return (text) => text.toLocaleLowerCase(locale);
}

function compilePatterns(): Record<'ignored' | 'unfolded' | 'accented' | 'letters', RegExp> {
  // As literals these would be compiled at start-up, which costs milliseconds that ASCII never needs.
  const compile = (source: string): RegExp => new RegExp(source, 'gu');
  return {
    // Unicode files the modifier apostrophe and the Arabic tatweel under letters, but neither spells.
    ignored: compile(String.raw`[\p{Default_Ignorable_Code_Point}\u02bc\u0640]`),
    unfolded: compile(String.raw`(?!ß)\p{Changes_When_Casefolded}`),
    accented: compile(String.raw`([\p{Script=Latin}\p{Script=Greek}])\p{M}+`),
    letters: compile(String.raw`[\p{L}\p{Nd}\p{Nl}][\p{Mn}\p{Mc}]*`),
  };
}

let patterns: ReturnType<typeof compilePatterns> | undefined;

function cleanAnyScript(lowerCase: string, foldAccents: boolean): string {
  patterns ??= compilePatterns();
  let text = lowerCase
    .replace(patterns.ignored, '')
    // Lower case alone leaves ς apart from σ, and ﬁ apart from fi.
    .replace(patterns.unfolded, (letter) => letter.toUpperCase().toLowerCase())
    .normalize('NFD')
    // Outside Turkish, İ turns into an i with a second dot.
    .replaceAll('i\u0307', 'i');
  if (foldAccents) {
    text = text.replace(patterns.accented, '$1').replace(/[ßæœøł]/g, (letter) => RESPELLED[letter]);
  }
  return text.normalize('NFC').match(patterns.letters)?.join('') ?? '';
}
