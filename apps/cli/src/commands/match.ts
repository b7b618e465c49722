import type { Command } from 'commander';
import { addExamples, regularExpression } from '../arguments.js';
import { note } from '../output.js';
import { addManyWordsOptions, type ManyWordsOptions, printWords } from '../words/commonest.js';
import { LetterCase } from '../words/letter-case.js';
import { findWords, type LetterReader, letterReader } from '../words/letter-search.js';
import { loadLists } from '../words/lists.js';
import { addComparisonOptions, type ComparisonOptions } from '../words/options.js';
import { indexSpellings, type Search, searchSpellings } from '../words/spellings.js';

/** A character of a pattern, with its backslash if it has one. */
const TOKEN = /\\?./gsu;
/** A wildcard, or a backslash with whatever it escapes. */
const NOT_PLAIN_TEXT = /[?*]|\\.?/su;
/** Signs that a pattern may have been meant as a regular expression, or has other wildcards. */
const LIKE_A_REGEX = /[[\]^$|(){}+._]/;
/** No folded word has these, and ignoring letter case would not match them to what it has. */
const FOLDED_AWAY = /[‘’ʼİﬀ-ﬆ]/g;
/** The text between wildcards, but for any marks that belong to the wildcard's letter. */
const BETWEEN_WILDCARDS = String.raw`(?:\\.|[^?*\\\p{M}])(?:\\.|[^?*\\])*`;

interface MatchOptions extends ComparisonOptions, ManyWordsOptions {
  regex?: boolean;
}

export function addMatch(program: Command): void {
  const command = program
    .command('match')
    .summary('list the words that match a wildcard pattern')
    .description(
      'Prints the words that match a pattern as a whole, in order, ignoring letter case. ' +
        'Quote the pattern, or the shell will expand it.',
    )
    .argument('<pattern>', '? is one character, * any run of them, and \\ escapes')
    .option('--regex', 'read the pattern as a regular expression, which may match part of a word');
  addManyWordsOptions(command);
  addComparisonOptions(command);
  addExamples(command, [
    ['match --letters "ecl???"', 'Fill in a crossword, where each ? is one square'],
    ['match "*ology"', 'Words with an ending'],
    [`match --regex --commonest -n 5 '^[^rt]a..e$'`, 'The likeliest guesses in a word game'],
  ]);
  command.action(runMatch);
}

function runMatch(typed: string, options: MatchOptions): void {
  if (options.regex) matchRegex(typed, options);
  else matchWildcards(typed, options);
}

function matchRegex(typed: string, options: MatchOptions): void {
  const letterCase = new LetterCase(options.locale);
  const regex = regularExpression(typed.replace(FOLDED_AWAY, letterCase.fold));
  const lists = loadLists(options);
  const found = findWords(typed, options, {
    bySpelling: () => indexSpellings(lists, letterCase.fold, (key) => regex.test(key)),
    byLetters: (_, fold) => indexSpellings(lists, fold, (key) => regex.test(key)),
    keyOf: () => typed,
  });
  printWords(found, lists, options);
  if (options.letters) noteFoldedLetter(regex, letterReader(options));
}

/** An expression is not folded, since `[œ]` and `œ?` would not mean the same with two letters. */
function noteFoldedLetter({ source }: RegExp, { clean }: LetterReader): void {
  const lost = [...source].find(
    (one) => clean(one) !== '' && !new RegExp(one, 'iu').test(clean(one)),
  );
  if (lost === undefined) return;
  note(
    `with --letters no word has ${JSON.stringify(lost)}; write ${JSON.stringify(clean(lost))} for it`,
  );
}

function matchWildcards(typed: string, options: MatchOptions): void {
  const lists = loadLists(options);
  const match: Search = (pattern, fold) =>
    indexSpellings(lists, fold, mayMatch(pattern)).match(pattern);
  const found = findWords(typed, options, {
    bySpelling: () => searchSpellings(typed, options.locale, match),
    byLetters: match,
    keyOf: ({ clean }) => typed.replace(new RegExp(BETWEEN_WILDCARDS, 'gsu'), clean),
    // With its signs dropped, such a pattern would find words that were never meant.
    hasNoHint: LIKE_A_REGEX.test(typed),
  });
  printWords(found, lists, options);
  // Among letters those signs are dropped, so what is found may be of another length than was meant.
  if ((found.length === 0 || options.letters) && LIKE_A_REGEX.test(typed)) {
    note('only ? and * are wildcards here; for a regular expression, add --regex');
  }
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
