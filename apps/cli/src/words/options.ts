import { LANGUAGE_CODES, type LanguageCode } from '@x/languages';
import type { LetterRules, WordFileFormat } from '@x/wordlist';
import type { Dialect } from '@x/wordlist-en';
import { type Command, Option } from 'commander';
import { repeatable, requireWith, wholeNumber } from '../arguments.js';
import { languageRules } from './languages.js';
import { addRare } from './rare.js';

const FORMATS: WordFileFormat[] = ['auto', 'lines', 'first-word', 'table', 'json', 'hunspell'];
const ENGLISH_ONLY = ['level', 'dialect', 'names', 'offensive'];

/** Which words a command works on. */
export interface WordOptions {
  lang?: LanguageCode;
  dict?: string[];
  addDict?: string[];
  dictFormat?: WordFileFormat;
  column?: string | number;
  affixes?: boolean;
  encoding?: string;
  rare?: boolean;
  level?: number;
  dialect?: Dialect;
  names?: boolean;
  offensive?: boolean;
}

/** Which characters count as the same letter. */
export interface LetterOptions {
  lang?: LanguageCode;
  accents?: LetterRules['accents'];
  keepLetters?: string;
  locale?: string;
}

/** The options of every command that looks through a word list. */
export interface ListOptions extends WordOptions {
  json?: boolean;
}

/** The options of the commands that compare spellings. */
export interface SpellingOptions extends ListOptions, Pick<LetterOptions, 'locale'> {}

/** The options of those that can compare letters instead. */
export interface ComparisonOptions extends ListOptions, LetterOptions {
  letters?: boolean;
}

/** How one command's word options differ from the usual. */
interface WordUsage {
  /** The flags that name other input to decode. */
  texts?: string[];
  /** Whether it solves crosswords, whose English list has names and rare words, and which use scores. */
  isCrossword?: boolean;
}

/** `several` says what more than one file makes, such as "a union". */
export function addWordOptions(
  command: Command,
  several: string,
  { texts = [], isCrossword = false }: WordUsage = {},
): void {
  const bundled = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts('dict');
  addLanguage(command.optionsGroup('Word list:'), 'the bundled list, and the rules for letters')
    .option(
      '-d, --dict <file>',
      `a word file, or - for standard input; repeat it for ${several}`,
      repeatable,
    )
    .option(
      '--add-dict <file>',
      `a word file to add to the list, ${isCrossword ? 'with its scores' : 'which keeps its ranking'}; repeatable`,
      repeatable,
    )
    .addOption(
      new Option('--dict-format <name>', 'how the word files are laid out').choices(FORMATS),
    )
    .option('--column <name>', 'the column of words, by heading or by number from 1', column)
    .option('--affixes', 'expand a Hunspell .dic file by the .aff file beside it')
    .option('--encoding <name>', 'the encoding of what is read, if it is not detected');
  addRare(command);
  command
    .addOption(
      bundled(
        '--level <n>',
        `how rare an English word may be, from 10 to 70 (default: ${isCrossword ? 70 : 60})`,
      ).argParser(wholeNumber(10, 70)),
    )
    .addOption(
      bundled('--dialect <name>', 'whose spellings to use').choices([
        'american',
        'british',
        'both',
      ]),
    )
    .addOption(bundled('--names', 'add proper names').hideHelp(isCrossword))
    .addOption(bundled('--offensive', 'add slurs and obscenities'));
  for (const flag of ['--dict-format', '--column', '--affixes']) {
    requireWith(command, flag, '--dict', '--add-dict');
  }
  requireWith(command, '--encoding', '--dict', '--add-dict', ...texts);
  command.hook('preAction', () => {
    const { lang = 'en', ...options } = command.opts();
    const given = ENGLISH_ONLY.find((key) => options[key] !== undefined);
    if (lang !== 'en' && given) throw new Error(`--${given} is for English, not --lang ${lang}`);
  });
}

export function addLanguage(command: Command, picks: string): Command {
  // Commands that only compare spellings read `locale` too, so it gets its default here.
  command.hook('preAction', () => {
    const options = command.opts<LetterOptions>();
    command.setOptionValue('locale', options.locale ?? languageRules(options).letters.locale);
  });
  return command.addOption(
    new Option('--lang <code>', `the language: picks ${picks}`).choices(LANGUAGE_CODES),
  );
}

function column(text: string): string | number {
  return /^[+-]?\d+$/.test(text) ? wholeNumber(1)(text) : text;
}

export function addLetterOptions(command: Command): void {
  command
    .optionsGroup('Letters:')
    .addOption(
      new Option(
        '--accents <rule>',
        'fold é to e, keep it as a letter of its own, or fold but expand ä, ö and ü to ae, oe and ue',
      ).choices(['fold', 'keep', 'expand']),
    )
    .option(
      '--keep-letters <letters>',
      "letters that folding leaves alone, in place of the language's",
    );
  addLocale(command);
}

export function addListOptions(command: Command): void {
  command.option('--json', 'print JSON Lines');
  addWordOptions(command, 'a union');
}

export function addSpellingOptions(command: Command): void {
  addLocale(command);
  addListOptions(command);
}

export function addComparisonOptions(command: Command): void {
  addListOptions(command);
  command
    .optionsGroup('Letters:')
    .option('--letters', 'compare as anagram does: without accents, spaces or punctuation');
  addLetterOptions(command);
  for (const flag of ['--accents', '--keep-letters']) requireWith(command, flag, '--letters');
}

function addLocale(command: Command): void {
  command.option(
    '--locale <tag>',
    'the language whose rules of letter case apply, such as tr',
    languageTag,
  );
}

function languageTag(locale: string): string {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    throw new Error(`--locale must be a language tag such as 'tr', not ${JSON.stringify(locale)}`);
  }
  return locale;
}
