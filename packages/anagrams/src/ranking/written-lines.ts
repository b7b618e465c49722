import type { Context } from '../puzzle/context.js';
import { LONGEST_FINISH } from './finish-costs.js';
import type { Judge } from './judge.js';
import { type Breadth, LeftToRight } from './left-to-right.js';
import type { Candidate } from './varied-ranking.js';

/** One search of a longer phrase would give many endings for one opening, so it gets several. */
const LETTERS_FOR_ONE_SEARCH = 40;
const LETTERS_PER_SEARCH = 12;
const MOST_SEARCHES = 20;
/** What winning one search adds to a word's cost in the next, as a share of that cost. */
const WINNER_SURCHARGE = 0.12;
/**
 * Awkward letters cost more to spell out than their odds alone would say. When a search is left with
 * letters that spell nothing, the next minds them twice as much.
 */
const IMBALANCE_WEIGHT = 1.4;
const MOST_IMBALANCE_WEIGHT = 25;

/** The searches share out these openings: for each length that leaves a known finish, */
const OPENINGS_PER_FINISH = 200;
/** for each of the last letters before that, where a line is most often lost, */
const OPENINGS_PER_LATE_LETTER = 500;
const LATE_LETTERS = 18;
/** and for all the earlier letters together. */
const EARLY_OPENINGS = 5000;
/** They share these too. */
const LINES = 400;
const LINES_TO_REORDER = 150;
const TOKENS_IF_ONE_SEARCH = 1500;
const TOKENS_IF_SEVERAL = 1000;

/** Anagrams that read well, judged. They need not be the best, or all different. */
export function writtenLines(context: Context, judge: Judge): Candidate[] {
  const { language, wordCosts } = judge;
  const letters = context.puzzle.lettersPerAnagram;
  const searches =
    letters <= LETTERS_FOR_ONE_SEARCH
      ? 1
      : Math.min(MOST_SEARCHES, Math.round(letters / LETTERS_PER_SEARCH));
  const perEarlyLetter = EARLY_OPENINGS / Math.max(1, letters - LATE_LETTERS);
  const openingsInAll = (left: number): number => {
    if (left <= LONGEST_FINISH) return OPENINGS_PER_FINISH;
    return Math.min(OPENINGS_PER_LATE_LETTER, left <= LATE_LETTERS ? Infinity : perEarlyLetter);
  };
  const breadth: Breadth = {
    openings: (left) => openingsInAll(left) / searches,
    lines: LINES / searches,
    tokens: searches === 1 ? TOKENS_IF_ONE_SEARCH : TOKENS_IF_SEVERAL,
  };

  const leftToRight = new LeftToRight(context, language, wordCosts);
  const surcharges = judge.surcharges.slice();
  const written: Candidate[] = [];
  let imbalanceWeight = IMBALANCE_WEIGHT;
  for (let search = 0; search < searches && imbalanceWeight <= MOST_IMBALANCE_WEIGHT; search++) {
    const lines = leftToRight.lines(breadth, surcharges, imbalanceWeight);
    if (lines.length === 0) imbalanceWeight *= 2;
    const worthReordering = LINES_TO_REORDER / searches;
    written.push(...lines.flatMap((line, at) => judge.written(line, at < worthReordering) ?? []));
    for (const word of new Set(lines[0])) surcharges[word] += WINNER_SURCHARGE * wordCosts[word];
  }
  return written;
}
