import { join } from 'node:path';
import { LANGUAGES, type LanguageCode } from '@x/languages';
import type { Language, LanguageModel } from '@x/wordlist';
import { type EnglishOptions, english } from '@x/wordlist-en';
import { language as englishLanguage } from '@x/wordlist-en/language';

/** The language that the options name. It loads no data until its words or its model are used. */
export function languageOf(options: EnglishOptions & { lang?: LanguageCode }): Language {
  const { lang: code = 'en' } = options;
  if (code === 'en') return { ...englishLanguage, words: () => english(options) };
  const { name, letters, hasModel } = LANGUAGES[code];
  return {
    code,
    name,
    letters,
    words: () => load(code).words(),
    model: hasModel && {
      scorerFor: (vocabulary) => (load(code).model as LanguageModel).scorerFor(vocabulary),
    },
  };
}

/** The build puts each language but English in a file of its own, beside the program. */
function load(code: LanguageCode): Language {
  return require(join(__dirname, `wordlist-${code}.js`)).language;
}
