import type { Watch } from '../budget/watch.js';
import type { Clean } from '../text/clean.js';
import { codePointCount, compareText, tally } from '../text/letters.js';

const ASCII_LETTERS = '0123456789abcdefghijklmnopqrstuvwxyz';
/** A word seldom has more of one letter than this, so higher counts are not worth testing. */
const MOST_TESTED = 4;
/** A text is matched this much at a time, so that the watch gets a look in between. */
const BLOCK_CHARACTERS = 2 ** 20;
const CHARACTERS_PER_STEP = 4;

/**
 * The entries of an array, or the lines of a text, that might fit in some letters under the default
 * cleaning. It looks only at ASCII, with one regular expression, and so discards most of a list far
 * sooner than cleaning could.
 */
export function sieve(
  entries: readonly string[] | string,
  letters: string,
  clean: Clean,
  watch: Watch,
): readonly string[] {
  // An entry may be decomposed, so n can be the start of ñ.
  const available = tally(letters.normalize('NFD'));
  let foreign = '';
  let single = '';
  let notTooMany = '';
  for (const lower of ASCII_LETTERS) {
    const count = available.get(lower) ?? 0;
    const upper = lower.toUpperCase();
    if (count === 0) foreign += available.has(clean(upper)) ? lower : lower + upper;
    else if (count === 1) single += lower;
    else if (count <= MOST_TESTED)
      notTooMany += `(?!${`[^${lower}\\n]*${lower}`.repeat(count + 1)})`;
  }
  notTooMany = noneTwice(single) + notTooMany;
  if (typeof entries !== 'string') {
    const mightFit = new RegExp(`^(?=[^${foreign}]*$)${notTooMany}`);
    return entries.filter(watch.counting((entry) => mightFit.test(entry)));
  }
  const lines = new RegExp(`\\n(?=[^${foreign}\\n]+\\n)${notTooMany}[^\\n]+`, 'g');
  // The first line passes untested, since putting a line feed before it would copy the whole text.
  let start = entries.indexOf('\n');
  let kept = entries.slice(0, start);
  while (start < entries.length - 1) {
    const end = entries.indexOf('\n', Math.min(start + BLOCK_CHARACTERS, entries.length - 1));
    kept +=
      entries
        .slice(start, end + 1)
        .match(lines)
        ?.join('') ?? '';
    watch.spend(Math.ceil((end - start) / CHARACTERS_PER_STEP));
    start = end;
  }
  return kept.split('\n');
}

/** Exactly those of some cleaned words that the letters can spell, in code point order. */
export function fittingOf(words: readonly string[], letters: string, watch: Watch): string[] {
  const counts = tally(letters);
  let single = '';
  let notTooMany = '';
  for (const [letter, count] of counts) {
    if (count === 1) single += letter;
    else notTooMany += `(?!(?:[^${letter}]*${letter}){${count + 1}})`;
  }
  // Where every letter is one UTF-16 unit, the native matching and order are right, and far faster.
  const hasPairs = codePointCount(letters) < letters.length;
  const fits = new RegExp(
    `^(?=[${[...counts.keys()].join('')}]+$)${noneTwice(single)}${notTooMany}`,
    hasPairs ? 'u' : '',
  );
  return words
    .filter(watch.counting((word) => fits.test(word)))
    .sort(hasPairs ? compareText : undefined);
}

/** Looks ahead for any of these letters twice, in half the time of looking for each. */
function noneTwice(letters: string): string {
  return `(?![^\\n]*?([${letters}])[^\\n]*?\\1)`;
}
