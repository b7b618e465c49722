// The word lengths and the known letters, read as people type them.
import { parseLengths, parsePattern, splitClue } from '@x/anagrams';
import type { LetterRules } from '@x/wordlist';
import { rulesOf } from '../letters.js';
import { showNumber } from '../wording.js';
import { inForce, Mistake, nameOf, type Setting } from './settings.js';
import { MOST_LETTERS, type State } from './state.js';

export const UNKNOWN = '?';
const UNKNOWN_SIGNS = /[?_.…]/;
/** Phones make one long dash of two hyphens. */
const DASHES = /[-‐‑–—]/g;
/** At least three squares, each set apart, as in "c _ t". */
const SPACED_OUT = /^\S[,/]?(\s+\S[,/]?){2,}$/u;

/** What some papers print after the lengths, inside their brackets or in its own: "letters", "two words", "2 wds". */
const AFTER_LENGTHS =
  /(?<=\d)(?: ?letters?)?(?:[,;] ?\w+ (?:words|wds\.?))?([)\]])(?: ?[([]\w+ (?:words|wds\.?)[)\]])?\W{0,3}$/i;

export interface Squares {
  /** A letter or `UNKNOWN` for each square of each word. */
  words: string[];
  /** The setting that gave them. */
  from: Setting;
}

/** Nothing if neither lengths nor letters are given. The answer's `size` settles what a hyphen means. */
export function squaresOf(state: State, size?: number): Squares | undefined {
  const given = lengthsOf(state);
  const typed = splitOffLengths(state.pattern).text.normalize();
  if (typed === '') {
    return given && { words: given.lengths.map((each) => UNKNOWN.repeat(each)), from: given.from };
  }
  const rules = rulesOf(state.lang, state.keepLetters);
  const wanted = given ? sumOf(given.lengths) : size;
  const readings = readingsOf(typed, given?.lengths).map((each) => wordsOfPattern(each, rules));
  const words = readings.find((each) => sizeOf(each) === wanted) ?? readings[0];
  if (words.length === 0) {
    throw new Mistake(
      `${nameOf('pattern')} takes letters, and one of ? _ . - for each that you do not know`,
      'pattern',
    );
  }
  checkSize(sizeOf(words), 'pattern');
  if (given === undefined) return { words, from: 'pattern' };
  try {
    return {
      words: parsePattern(words.join(' '), { ...rules, lengths: given.lengths }),
      from: given.from,
    };
  } catch {
    const written = words.map((word) => sizeOf([word]));
    throw new Mistake(
      `${nameOf(given.from)} asks for (${given.lengths}), but ${nameOf('pattern')} has (${written})`,
      ...inForce(state, ['lengths', 'pattern']),
    );
  }
}

/** A text, and the lengths in brackets that end it, if any do. */
export function splitOffLengths(typed: string): { text: string; enumeration?: string } {
  return splitClue(typed.replace(AFTER_LENGTHS, '$1'));
}

export function sizeOf(words: readonly string[]): number {
  return [...words.join('')].length;
}

/** They have a field of their own, and may end the whole clue or the known letters. */
function lengthsOf(state: State): { lengths: number[]; from: Setting } | undefined {
  const texts = [
    ['clue', splitOffLengths(state.clue).enumeration],
    ['lengths', state.lengths],
    ['pattern', splitOffLengths(state.pattern).enumeration],
  ] as const;
  const [first, ...others] = texts
    .map(([from, text = '']) => ({ lengths: readLengths(text, from), from }))
    .filter(({ lengths }) => lengths.length > 0);
  const other = others.find(({ lengths }) => String(lengths) !== String(first.lengths));
  if (other === undefined) return first;
  throw new Mistake(
    `${nameOf(first.from)} asks for (${first.lengths}), but ${nameOf(other.from)} for (${other.lengths})`,
    other.from,
  );
}

/** A bracket or a comma may be left open, since a field is read while it is typed. */
function readLengths(text: string, from: Setting): number[] {
  let lengths: number[];
  try {
    lengths = parseLengths(text, { unfinished: true });
  } catch {
    const subject = from === 'lengths' ? nameOf(from) : `The lengths in ${nameOf(from)}`;
    throw new Mistake(`${subject} must be numbers above 0, such as 3,4`, from);
  }
  checkSize(sumOf(lengths), from);
  return lengths;
}

function checkSize(size: number, from: Setting): void {
  if (size <= MOST_LETTERS) return;
  const [has, most] = [size, MOST_LETTERS].map(showNumber);
  throw new Mistake(`${nameOf(from)} asks for ${has} letters, and the most is ${most}`, from);
}

/** What the known letters may mean, in the library's signs, the likelier first. */
function readingsOf(typed: string, lengths: readonly number[] | undefined): string[] {
  const isSpacedOut = SPACED_OUT.test(typed) && !lengths?.every((length) => length === 1);
  const text = isSpacedOut ? typed.replace(/\s{2,}/g, ',').replace(/\s/g, '') : typed;
  const withDashesUnknown = text.replace(DASHES, (dash) => UNKNOWN.repeat(dash === '—' ? 2 : 1));
  return UNKNOWN_SIGNS.test(text) ? [text, withDashesUnknown] : [withDashesUnknown, text];
}

function wordsOfPattern(pattern: string, rules: LetterRules): string[] {
  try {
    return parsePattern(pattern, rules);
  } catch {
    return [];
  }
}

export function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, each) => sum + each, 0);
}
