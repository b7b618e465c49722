import type { Command } from 'commander';
import { addWordOptions, type LetterOptions, type WordOptions } from '../word-options.js';

/** The options of every command that looks through a word list. */
export interface ListOptions extends WordOptions {
  json?: boolean;
}

/** The options of the commands that compare spellings. */
export interface SpellingOptions extends ListOptions, Pick<LetterOptions, 'locale'> {}

export function addListOptions(command: Command): void {
  command.option('--json', 'print JSON Lines');
  addWordOptions(command, 'a union');
}

export function addSpellingOptions(command: Command): void {
  command.option('--locale <tag>', 'the language whose rules of letter case apply, such as tr');
  addListOptions(command);
}
