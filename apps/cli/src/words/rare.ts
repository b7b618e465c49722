import { LANGUAGES, type LanguageCode } from '@x/languages';
import { type Command, Option } from 'commander';

const RAREST_ENGLISH_LEVEL = 70;

/** Why a language has no larger list, and what gives one. */
const WITHOUT_RARE: Partial<Record<LanguageCode, string>> = {
  de:
    'the spelling dictionary is under the GPL, so it cannot come with Wordkit; with ' +
    "Debian's hunspell-de-de installed, use --add-dict /usr/share/hunspell/de_DE.dic --affixes",
};

export function addRare(command: Command): void {
  command.addOption(
    new Option('--rare', "the language's larger list; in English, --level 70").conflicts([
      'dict',
      'level',
    ]),
  );
  command.hook('preAction', () => {
    const { rare, lang = 'en' } = command.opts<{ rare?: boolean; lang?: LanguageCode }>();
    if (!rare) return;
    if (lang === 'en') command.setOptionValue('level', RAREST_ENGLISH_LEVEL);
    else if (!LANGUAGES[lang].hasRare) {
      const remedy = WITHOUT_RARE[lang] ?? 'give one with --add-dict FILE';
      throw new Error(`--lang ${lang} has no larger list for --rare: ${remedy}`);
    }
  });
}
