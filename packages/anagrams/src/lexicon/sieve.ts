import type { Clean } from '../text/clean.js';
import { codePointCount, compareText, tally } from '../text/letters.js';

const ASCII_LETTERS = '0123456789abcdefghijklmnopqrstuvwxyz';
/** A word seldom has more of one letter than this, so higher counts are not worth testing. */
const MOST_TESTED = 4;

/**
 * The entries of an array, or the lines of a text, that might fit in some letters under the default
 * cleaning. It looks only at ASCII, with one regular expression, and so discards most of a list far
 * sooner than cleaning could.
 */
export function sieve(
  entries: readonly string[] | string,
  letters: string,
  clean: Clean,
): readonly string[] {
  // An entry may be decomposed, so n can be the start of ñ.
  const available = tally(letters.normalize('NFD'));
  let foreign = '';
  let notTooMany = '';
  for (const lower of ASCII_LETTERS) {
    const count = available.get(lower) ?? 0;
    const upper = lower.toUpperCase();
    if (count === 0) foreign += available.has(clean(upper)) ? lower : lower + upper;
    else if (count <= MOST_TESTED)
      notTooMany += `(?!${`[^${lower}\\n]*${lower}`.repeat(count + 1)})`;
  }
  if (typeof entries !== 'string') {
    const mightFit = new RegExp(`^(?=[^${foreign}]*$)${notTooMany}`);
    return entries.filter((entry) => mightFit.test(entry));
  }
  const lines = new RegExp(`\\n(?=[^${foreign}\\n]+\\n)${notTooMany}[^\\n]+`, 'g');
  // The first line passes untested, since putting a line feed before it would copy the whole text.
  const first = entries.slice(0, entries.indexOf('\n'));
  return (first + (entries.match(lines)?.join('') ?? '')).split('\n');
}

/** Exactly those of some cleaned words that the letters can spell, in code point order. */
export function fittingOf(words: readonly string[], letters: string): string[] {
  const counts = tally(letters);
  const notTooMany = Array.from(
    counts,
    ([letter, count]) => `(?!(?:[^${letter}]*${letter}){${count + 1}})`,
  );
  // Where every letter is one UTF-16 unit, the native matching and order are right, and far faster.
  const hasPairs = codePointCount(letters) < letters.length;
  const fits = new RegExp(
    `^(?=[${[...counts.keys()].join('')}]+$)${notTooMany.join('')}`,
    hasPairs ? 'u' : '',
  );
  return words.filter((word) => fits.test(word)).sort(hasPairs ? compareText : undefined);
}
