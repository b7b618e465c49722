import { type CleanOptions, cleanText, type RankedAnagram } from '@x/anagrams';

/** Where a ranking has these words in any order, counting from 1, or `Infinity`. */
export function rankOf(
  answer: readonly string[],
  ranking: readonly RankedAnagram[],
  rules?: CleanOptions,
): number {
  const wanted = inAnyOrder(answer, rules);
  return ranking.findIndex(({ words }) => inAnyOrder(words, rules) === wanted) + 1 || Infinity;
}

/** How many ranks are within the top so many, and what percentage that is. */
export function within(top: number, ranks: readonly number[]): { percent: number; cell: string } {
  const found = ranks.filter((rank) => rank <= top).length;
  const percent = (100 * found) / ranks.length;
  return { percent, cell: `${found} (${Math.round(percent)}%)` };
}

function inAnyOrder(words: readonly string[], rules?: CleanOptions): string {
  return words
    .map((word) => cleanText(word, rules))
    .filter((word) => word !== '')
    .sort()
    .join();
}
