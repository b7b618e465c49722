import { readLabels, readRanks } from './labels.js';
import type { Recipe } from './languages.js';
import { offensiveIn } from './offensive.js';
import { readTokens } from './sources.js';

/** By Zipf's law, the word at rank r has 1/r of this count. */
const COUNT_AT_FIRST_RANK = 1_000_000;
/** The share of a token's count that goes to its second spelling, if it has one. */
const MINOR_SHARE = 0.2;

/** The labels of what Hunspell accepts, and the list does not. */
export const UNWANTED = ['names', 'abbreviations', 'not-words'];

/** The words of a language's list, with their estimated counts. */
export function selectWords(language: Recipe): Map<string, number> {
  const { code, source, dictionary, letters, spell } = language;
  const ranks = new Map(readTokens(source).map((token, index) => [token, index + 1]));
  // Hunspell accepts every single letter. Those that are words are among the added ones.
  const tokens = [...ranks].filter(([token]) => token.length > 1 && letters.test(token));
  const spellings = spell(
    tokens.map(([token]) => token),
    dictionary,
  );
  const unwanted = new Set(UNWANTED.flatMap((name) => readLabels(code, name)));
  const isOffensive = offensiveIn(language);

  const counts = new Map<string, number>();
  for (const [index, [, rank]] of tokens.entries()) {
    const words = spellings[index].filter((word) => !unwanted.has(word) && !isOffensive(word));
    const shares = words.length > 1 ? [1 - MINOR_SHARE, MINOR_SHARE] : [1];
    for (const [place, word] of words.entries()) {
      counts.set(word, (counts.get(word) ?? 0) + countAt(rank, shares[place]));
    }
  }
  for (const [word, rank] of readRanks(code, 'added')) counts.set(word, countAt(rank));
  for (const [word, rank] of readRanks(code, 'rare')) {
    if (!counts.has(word)) throw new Error(`labels/${code}/rare.txt has the unlisted "${word}"`);
    counts.set(word, countAt(rank));
  }
  return counts;
}

function countAt(rank: number, share: number = 1): number {
  return Math.round((share * COUNT_AT_FIRST_RANK) / rank);
}
