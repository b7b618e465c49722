import { join } from 'node:path';
import { LANGUAGES, type LanguageCode } from '@x/languages';
import type { Language } from '@x/wordlist';
import { type EnglishOptions, english } from '@x/wordlist-en';
import { language as englishLanguage } from '@x/wordlist-en/language';

interface LanguageOptions extends EnglishOptions {
  lang?: LanguageCode;
  rare?: boolean;
}

/** The whole language that the options name. The build puts each but English in a file beside the program. */
export function loadLanguage(options: LanguageOptions): Language {
  const { lang = 'en', rare } = options;
  if (lang === 'en') return { ...englishLanguage, words: () => english(options) };
  return require(join(__dirname, `wordlist-${lang}${rare ? '-rare' : ''}.js`)).language;
}

/** The same with only its rules for letters and capitals, which need no data. */
export function languageRules(options: LanguageOptions): Language {
  return { ...LANGUAGES[options.lang ?? 'en'], words: () => loadLanguage(options).words() };
}
