import type { Dialect } from '@x/wordlist-en';
import { type Command, Option } from 'commander';
import { repeatable, requireWith, wholeNumber } from '../arguments.js';

/** Which words a command works on. */
export interface WordOptions {
  dict?: string[];
  encoding?: string;
  level?: number;
  dialect?: Dialect;
  names?: boolean;
  offensive?: boolean;
}

/** Which characters count as the same letter. */
export interface LetterOptions {
  accents?: 'fold' | 'keep';
  locale?: string;
}

/** The options of every command that looks through a word list. */
export interface ListOptions extends WordOptions {
  json?: boolean;
}

/** The options of the commands that compare spellings. */
export interface SpellingOptions extends ListOptions, Pick<LetterOptions, 'locale'> {}

/** `several` says what more than one file makes, such as "a union". */
export function addWordOptions(command: Command, several: string): void {
  const bundled = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts('dict');
  command
    .optionsGroup('Word list:')
    .option(
      '-d, --dict <file>',
      `a word file, or - for standard input; repeat it for ${several}`,
      repeatable,
    )
    .option('--encoding <name>', 'the encoding of the word files, if it is not detected')
    .addOption(
      bundled(
        '--level <n>',
        'how rare a bundled word may be, from 10 to 70 (default: 60)',
      ).argParser(wholeNumber(10, 70)),
    )
    .addOption(
      bundled('--dialect <name>', 'whose spellings to use').choices([
        'american',
        'british',
        'both',
      ]),
    )
    .addOption(bundled('--names', 'add proper names'))
    .addOption(bundled('--offensive', 'add slurs and obscenities'));
  requireWith(command, '--encoding', '--dict');
}

export function addLetterOptions(command: Command): void {
  command
    .optionsGroup('Letters:')
    .addOption(
      new Option('--accents <rule>', 'fold é to e, or keep it as a letter of its own').choices([
        'fold',
        'keep',
      ]),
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
