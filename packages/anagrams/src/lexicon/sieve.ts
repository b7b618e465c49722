import type { Clean } from '../text/clean.js';

const ASCII_LETTERS = '0123456789abcdefghijklmnopqrstuvwxyz';

/**
 * The ASCII characters that rule an entry out for a phrase, under the default cleaning. A regular
 * expression that looks for them discards most of a list far sooner than cleaning could.
 */
export function foreignCharacters(letters: string, clean: Clean): string {
  // An entry may be decomposed, so n can be the start of ñ.
  const bases = letters.normalize('NFD');
  let foreign = '';
  for (const lower of ASCII_LETTERS) {
    if (bases.includes(lower)) continue;
    const upper = lower.toUpperCase();
    foreign += bases.includes(clean(upper)) ? lower : lower + upper;
  }
  return foreign;
}

/** The entries of an array, or the lines of a text, that have none of the foreign characters. */
export function sieve(entries: readonly string[] | string, foreign: string): readonly string[] {
  if (typeof entries === 'string') {
    return entries.match(new RegExp(`(?<![^\\n])[^${foreign}\\n]+(?![^\\n])`, 'g')) ?? [];
  }
  const ruledOut = new RegExp(`[${foreign}]`);
  return entries.filter((entry) => !ruledOut.test(entry));
}
