import { parseLengths, parsePattern, splitClue } from '@x/anagrams';
import { checkedLimit, checkObject } from './arguments.js';
import { Clue } from './clue.js';
import { countOf } from './count-of.js';
import { checkSize, clueError } from './errors.js';
import { guessesFor } from './guesses.js';
import type { Lexicon } from './lexicon.js';
import type { Ranker } from './ranking/ranker.js';
import { isDisguised, type Reading, readingsOf, sieveFor } from './readings.js';
import { Squares } from './squares.js';
import type { Solution, SolveOptions } from './types.js';
import { wordplayOf } from './wordplay.js';

/** The clue's place in the grid, as in "12 ", "3d. " and "7, 21 across: ". */
const CLUE_NUMBER = /^\d{1,2}(?:[,/] ?\d{1,2})*(?: ?(?:across|down)|ac?|dn?)?[.:)]?\s+/i;

export function solve(
  typed: string,
  options: SolveOptions,
  lexicon: Lexicon,
  ranker: Ranker,
): Solution[] {
  const { text: numbered, enumeration } = splitClue(typed);
  const text = numbered.replace(CLUE_NUMBER, '');
  checkObject('options', options);
  const limit = checkedLimit(options.limit);
  const letters = countOf(lexicon.lettersOf(text));
  checkSize('clue', letters);
  const squares = squaresFor(enumeration, options.pattern, letters, lexicon);

  const clue = new Clue(text, lexicon);
  const wordplay = wordplayOf(clue, squares.size);
  const index = lexicon.indexes.sieved(squares.size, sieveFor(wordplay));
  const disguised = (readings: Reading[]): Reading[] =>
    readings.filter((reading) => isDisguised(reading, clue, lexicon));
  const entries = wordplay.flatMap((each) => readingsOf(each, squares, index));
  // A text that is itself an entry, such as "long wave", needs no guess.
  const isEntryItself = entries.length > 0 && letters === squares.size;
  let readings = disguised(entries);
  if (readings.length === 0 && !isEntryItself) {
    readings = disguised(guessesFor(ranker.likeliestFirst(wordplay, clue), squares, lexicon));
  }
  // One word can only be letters to mix. More are likely to be a clue that has lost its end.
  if (squares.lengths === undefined && readings.length === 0 && clue.words.length !== 1) {
    const message =
      `the clue has no enumeration at its end, and no entry has just its ${letters} letters; ` +
      'add the lengths, as in (5,4), or give a pattern';
    throw clueError(message, { code: 'missingEnumeration', letters });
  }
  return ranker.byClue(readings, clue).slice(0, limit);
}

/** The squares of the answer to a clue that has so many letters. */
function squaresFor(
  enumeration: string | undefined,
  pattern: string | undefined,
  letters: number,
  lexicon: Lexicon,
): Squares {
  const lengths = enumeration === undefined ? undefined : lengthsIn(enumeration, letters);
  const known =
    pattern === undefined
      ? undefined
      : Squares.of(parsePattern(pattern, { ...lexicon.rules, lengths }), lexicon);
  const wanted = known?.size ?? lengths?.reduce((sum, length) => sum + length) ?? letters;
  if (wanted <= letters) return known ?? Squares.empty(wanted, lengths, lexicon);
  const asking = enumeration === undefined ? 'the pattern' : `the enumeration ${enumeration}`;
  const message = `${asking} needs ${wanted} letters, but the clue has only ${letters}`;
  throw clueError(message, { code: 'wrongLengths', letters, wanted });
}

function lengthsIn(enumeration: string, letters: number): number[] {
  try {
    return parseLengths(enumeration);
  } catch {
    const message =
      `the enumeration ${enumeration} must be numbers above 0, as in (5,4), ` +
      `that add up to at most the clue's ${letters} letters`;
    throw clueError(message, { code: 'wrongEnumeration', enumeration });
  }
}
