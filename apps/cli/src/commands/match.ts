import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { spellingFold } from '../words/fold.js';
import { loadLists } from '../words/lists.js';
import { addSpellingOptions, type SpellingOptions } from '../words/options.js';
import { indexSpellings, printSpellings } from '../words/spellings.js';

/** A character of a pattern, with its backslash if it has one. */
const TOKEN = /\\?./gsu;
/** A wildcard, or a backslash with whatever it escapes. */
const NOT_PLAIN_TEXT = /[?*]|\\.?/su;

export function addMatch(program: Command): void {
  const command = program
    .command('match')
    .summary('list the words that match a wildcard pattern')
    .description(
      'Prints the words that match a pattern as a whole, in order, ignoring letter case. ' +
        'Quote the pattern, or the shell will expand it.',
    )
    .argument('<pattern>', '? is one character, * any run of them, and \\ escapes');
  addSpellingOptions(command);
  addExamples(command, [
    ['match "c?o?s??rd"', 'Fill in a crossword'],
    ['match "*ology"', 'Words with an ending'],
  ]);
  command.action(runMatch);
}

function runMatch(typed: string, options: SpellingOptions): void {
  const fold = spellingFold(options.locale);
  const pattern = fold(typed);
  const index = indexSpellings(loadLists(options), fold, mayMatch(pattern));
  printSpellings(index.match(pattern), options.json);
}

/** A match has each stretch of plain text in it and, without a `*`, a character for each token. */
function mayMatch(pattern: string): (key: string) => boolean {
  const tokens: string[] = pattern.match(TOKEN) ?? [];
  const plainParts = pattern.split(NOT_PLAIN_TEXT).filter((part) => part !== '');
  const isAnyLength = tokens.includes('*');
  return (key) =>
    plainParts.every((part) => key.includes(part)) &&
    (isAnyLength || hasLength(key, tokens.length));
}

function hasLength(text: string, codePoints: number): boolean {
  if (text.length < codePoints) return false;
  return (/[\ud800-\udfff]/.test(text) ? [...text].length : text.length) === codePoints;
}
