import { ALWAYS_ALLOWED, BYTES_PER } from '../budget/memory.js';
import { memoryError } from '../errors.js';
import type { Search } from '../plan/search.js';
import type { Request } from '../query/request.js';
import { compareText } from '../text/letters.js';
import type { RankedAnagram } from '../types.js';
import { cheapAnagrams } from './candidates.js';
import type { LanguageOf } from './language.js';
import { PhraseOverlap } from './phrase-overlap.js';
import { quickTotal } from './total.js';
import { type Candidate, VariedRanking } from './varied-ranking.js';

/** How many of the cheapest anagrams are first put in order and judged as a whole. */
const MOST_CANDIDATES = 400;
const FEWEST_CANDIDATES = 66;
/** Past this many letters, each candidate takes so long that there are fewer. */
const SHORT_PHRASE = 100;
const CANDIDATES_PER_RESULT = 3;
const COST_OF_REPEAT = 4;

/** The page of the most natural anagrams that a request asks for. */
export function best(request: Request, search: Search, languageOf: LanguageOf): RankedAnagram[] {
  const { offset, maxResults = Infinity, maxMemory, sorted, onTotal } = request.settings;
  const { words, letterCount, choices } = search.builder.puzzle;
  const { watch } = request;
  const end = Number(offset) + Number(maxResults);
  const bytesPerResult = BYTES_PER.rankedAnagram + BYTES_PER.letterOfRankedAnagram * letterCount;
  const affordable = Math.max(ALWAYS_ALLOWED.rankedAnagrams, maxMemory / bytesPerResult);
  if (end > affordable && search.hasAtLeast(affordable)) {
    throw memoryError('ranking so many anagrams', maxMemory, 'askForFewer');
  }

  const language = languageOf(words, request.cascade, watch);
  const overlap = new PhraseOverlap(request.phrase, request.clean);
  const overlapCosts = words.map(watch.counting((word) => overlap.cost(word)));
  const costs = Float64Array.from(
    words,
    watch.counting((word, number) => language.wordCost(word) + overlapCosts[number]),
  );
  const judge = (numbers: readonly number[]): Candidate[] => {
    const anagram = numbers.map((number) => words[number]);
    if (overlap.isPhrase(anagram)) return [];
    watch.spend(numbers.length ** 2);
    const arranged = language.arrange(anagram);
    let cost = arranged.cost + COST_OF_REPEAT * (numbers.length - new Set(numbers).size);
    for (const number of numbers) cost += overlapCosts[number];
    return [{ words: arranged.words, cost, numbers }];
  };

  // The rounds do not depend on the page, so every page is a slice of the same ranking.
  const share = Math.min(1, SHORT_PHRASE / letterCount);
  const size = Math.max(FEWEST_CANDIDATES, Math.ceil(MOST_CANDIDATES * share));
  const ranking = new VariedRanking(choices);
  let places = Math.floor(size / CANDIDATES_PER_RESULT);
  const root = search.quickRoot();
  for (const batch of cheapAnagrams(search, root, costs, size)) {
    ranking.settle(batch.flatMap(judge), places);
    if (ranking.settled.length >= end) break;
    places *= 2;
  }
  if (ranking.settled.length < end) ranking.settle([], Infinity);
  const total = onTotal && quickTotal(search, root, overlap);
  if (total) onTotal(total);
  return ranking.settled
    .slice(Number(offset), end)
    .map(({ words, cost }) => ({ words: sorted ? words.sort(compareText) : words, score: -cost }));
}
