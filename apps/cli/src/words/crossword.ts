import { type Answer, Crossword } from '@x/crossword';
import { englishCrossword } from '@x/crossword/english';
import type { Command } from 'commander';
import { wholeNumber } from '../arguments.js';
import { isTerminal, printLine, printResult, STDOUT } from '../output.js';
import { shortDefinition } from './definition.js';
import { languageRules, loadLanguage } from './languages.js';
import { letterRules } from './letters.js';
import type { WordFiles } from './lists.js';
import {
  addLetterOptions,
  addWordOptions,
  type LetterOptions,
  type ListOptions,
} from './options.js';

const USUAL_COLUMNS = 80;

/** The options of the commands that solve crosswords. */
export interface CrosswordOptions extends ListOptions, LetterOptions {
  number?: number;
  means?: string;
}

export function addCrosswordOptions(command: Command): void {
  command
    .option('-n, --number <n>', 'the most answers (default: 10)', wholeNumber(1))
    .option('--json', 'print JSON Lines');
  addWordOptions(command, 'a union', { isCrossword: true });
  addLetterOptions(command);
}

export function crosswordFor(options: CrosswordOptions, { own, added }: WordFiles): Crossword {
  const { lang = 'en', level, dialect, offensive } = options;
  const rules = letterRules(options);
  if (lang === 'en') {
    const addedWords = added.length > 0 ? added : undefined;
    return englishCrossword({ ...rules, level, dialect, offensive, words: own, addedWords });
  }
  const language = own ? languageRules(options) : loadLanguage(options);
  return new Crossword([...(own ?? [language.words()]), ...added], { ...rules, language });
}

/** Each has a tab before its reason, if it has one. A terminal gets columns, and what English answers mean. */
export function printAnswers<Found extends Answer>(
  answers: readonly Found[],
  reasonFor: (answer: Found) => string,
  { json, lang = 'en', means }: CrosswordOptions,
): void {
  const rows = answers.map((found) => [found.answer, reasonFor(found)]);
  if (json || !isTerminal(STDOUT)) {
    rows.forEach((row, at) => {
      printResult(json, row.filter(Boolean).join('\t'), answers[at]);
    });
    return;
  }
  const widths = [0, 1].map((column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  for (const row of rows) {
    const start = row
      .map((cell, column) => cell.padEnd(widths[column]))
      .filter(Boolean)
      .join('  ');
    const room = (process.stdout.columns || USUAL_COLUMNS) - start.length - 2;
    const definition = lang === 'en' ? shortDefinition(row[0], room, means) : '';
    printLine(`${start}  ${definition}`.trimEnd());
  }
}
