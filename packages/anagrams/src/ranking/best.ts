import { ALWAYS_ALLOWED, BYTES_PER } from '../budget/memory.js';
import { memoryError } from '../errors.js';
import type { Request } from '../query/request.js';
import { compareText, letterChanges } from '../text/letters.js';
import type { RankedAnagram } from '../types.js';
import { scoringFor } from './score/by-model.js';
import { Judge } from './score/judge.js';
import { PhraseOverlap } from './score/phrase-overlap.js';
import { VariedRanking } from './score/varied-ranking.js';
import { candidateBatches } from './search/candidates.js';
import { quickTotal } from './total.js';

/** How many of the cheapest anagrams are first put in order and judged as a whole. */
const MOST_CANDIDATES = 400;
const FEWEST_CANDIDATES = 66;
/** Past this many letters, each candidate takes so long that there are fewer. */
const SHORT_PHRASE = 100;
const CANDIDATES_PER_RESULT = 3;

/** The page of the most natural anagrams that a request asks for. */
export function best(request: Request): RankedAnagram[] {
  const search = request.search(request.widestList());
  const { offset, maxResults = Infinity, maxMemory, sorted, onTotal } = request.settings;
  const { words, lettersPerAnagram, choices } = search.builder.puzzle;
  const end = Number(offset) + Number(maxResults);
  const bytesPerResult =
    BYTES_PER.rankedAnagram + BYTES_PER.letterOfRankedAnagram * lettersPerAnagram;
  const affordable = Math.max(ALWAYS_ALLOWED.rankedAnagrams, maxMemory / bytesPerResult);
  if (end > affordable && search.hasAtLeast(affordable)) {
    throw memoryError('ranking so many anagrams', maxMemory, 'askForFewer');
  }

  const overlap = new PhraseOverlap(request.phrase, request.clean);
  const judge = new Judge(search.builder, scoringFor(words, request), overlap);

  // The rounds do not depend on the page, so every page is a slice of the same ranking.
  const share = Math.min(1, SHORT_PHRASE / lettersPerAnagram);
  const size = Math.max(FEWEST_CANDIDATES, Math.ceil(MOST_CANDIDATES * share));
  const ranking = new VariedRanking(choices);
  let places = Math.floor(size / CANDIDATES_PER_RESULT);
  for (const batch of candidateBatches(search, judge, size)) {
    ranking.settle(batch, places);
    if (ranking.settled.length >= end) break;
    places *= 2;
  }
  if (ranking.settled.length < end) ranking.settle([], Infinity);
  const total = onTotal && quickTotal(request, search, overlap);
  if (total) onTotal(total);
  return ranking.settled.slice(Number(offset), end).map(({ words, cost }) => ({
    words: sorted ? words.sort(compareText) : words,
    score: -cost,
    ...changedLetters(request, words),
  }));
}

/** What a query with `blanks` or `spare` is told about an anagram. */
function changedLetters(
  { settings, letters, clean }: Request,
  words: readonly string[],
): Pick<RankedAnagram, 'added' | 'unused'> {
  if (settings.blanks === undefined && settings.spare === undefined) return {};
  const { added, unused } = letterChanges(letters, words.map((word) => clean(word)).join(''));
  const sorted = (text: string): string => [...text].sort(compareText).join('');
  return { added: sorted(added), unused: sorted(unused) };
}
