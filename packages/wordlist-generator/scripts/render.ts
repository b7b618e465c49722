import { frontCode } from '@x/word-data';

/** The lines of a table for `WordList.parse`. */
export function renderTable(counts: Map<string, number>): string[] {
  return ['word\tcount', ...sorted(counts.keys()).map((word) => `${word}\t${counts.get(word)}`)];
}

/** One line of front-coded words. */
export function renderWords(words: Iterable<string>): string[] {
  return [frontCode(sorted(words))];
}

/** A line for each set of elided words: those, a tab, and the words that they go before. */
export function renderElisions(elisions: Map<string, readonly string[]>): string[] {
  const groups = new Map<string, string[]>();
  for (const [word, elided] of elisions) {
    const key = elided.join(' ');
    if (!groups.get(key)?.push(word)) groups.set(key, [word]);
  }
  return sorted(groups.keys()).map((key) => `${key}\t${renderWords(groups.get(key) ?? [])}`);
}

/** The native order is code point order here, because no letter needs a surrogate pair. */
function sorted(words: Iterable<string>): string[] {
  return [...words].sort();
}
