import { memoryError } from '../errors.js';
import type { Request } from '../request.js';
import type { Search } from '../search/search.js';
import { compareText, compareWords } from '../text/letters.js';
import type { RankedAnagram } from '../types.js';
import { cheapAnagrams } from './candidates.js';
import { Echoes } from './echoes.js';
import type { Arrangement, LanguageOf } from './language.js';

/** How many of the cheapest anagrams are put in order and judged as a whole, for a short phrase. */
const CANDIDATES = 400;
const SHORT_PHRASE = 100;
const CANDIDATES_PER_RESULT = 3;
const BYTES_PER_CANDIDATE = 600;
const ALWAYS_AFFORDABLE = 2000;
/** The phrase itself can be among the candidates, once for each way of reading it. */
const PHRASE_READINGS = 2;
const COST_OF_REPEAT = 4;
/** What a word costs for having been in better anagrams, times the logarithm of how many. */
const COST_OF_MONOTONY = 0.8;

interface Candidate extends Arrangement {
  numbers: readonly number[];
}

/** The page of the most natural anagrams that a request asks for. */
export function best(request: Request, search: Search, languageOf: LanguageOf): RankedAnagram[] {
  const { offset, maxResults = Infinity, maxMemory, sorted } = request.settings;
  const end = Number(offset) + Number(maxResults);
  const { words, letterCount } = search.solver.puzzle;
  const language = languageOf(words, request.cascade);
  const echoes = new Echoes(request.phrase, request.clean);
  const echoCosts = words.map((word) => echoes.cost(word));
  const costs = Float64Array.from(
    words,
    (word, number) => language.wordCost(word) + echoCosts[number],
  );

  const usual = CANDIDATES * Math.min(1, SHORT_PHRASE / letterCount);
  const affordable = Math.max(ALWAYS_AFFORDABLE, maxMemory / BYTES_PER_CANDIDATE);
  const needed = end + PHRASE_READINGS;
  const wanted = Math.min(affordable, Math.max(usual, CANDIDATES_PER_RESULT * needed));
  if (needed > affordable && search.hasAtLeast(affordable)) {
    throw memoryError('ranking so many anagrams', maxMemory, 'ask for fewer with maxResults');
  }

  const candidates: Candidate[] = [];
  for (const numbers of cheapAnagrams(search, costs, wanted, needed)) {
    const anagram = numbers.map((number) => words[number]);
    if (echoes.isPhrase(anagram)) continue;
    request.watch.spend(numbers.length ** 2);
    const arranged = language.arrange(anagram);
    let cost = arranged.cost + COST_OF_REPEAT * (numbers.length - new Set(numbers).size);
    for (const number of numbers) cost += echoCosts[number];
    candidates.push({ words: arranged.words, cost, numbers });
  }
  return varied(candidates, search.solver.puzzle.choices)
    .slice(Number(offset), end)
    .map(({ words, cost }) => ({ words: sorted ? words.sort(compareText) : words, score: -cost }));
}

/** Sorts by cost, after charging each anagram for the words that it shares with better ones. */
function varied(candidates: Candidate[], choices: number): Candidate[] {
  const byCost = (a: Candidate, b: Candidate): number =>
    a.cost - b.cost || compareWords(a.words, b.words);
  const timesSeen = new Int32Array(choices);
  for (const candidate of candidates.sort(byCost)) {
    for (const word of candidate.numbers) {
      if (word < choices) candidate.cost += COST_OF_MONOTONY * Math.log1p(timesSeen[word]++);
    }
  }
  return candidates.sort(byCost);
}
