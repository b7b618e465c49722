import { identify } from '../search/puzzle.js';
import type { Search } from '../search/search.js';
import { anagramsOf } from '../search/walk.js';
import { Beam } from './beam.js';
import { BestFirst } from './best-first.js';

/** How many openings all the beams of one search extend between them. */
const OPENINGS = 6000;
const BEAMS = 20;
const FINISHES_PER_OPENING = 3;
/** What winning one beam adds to a word's cost in the next, as a share of that cost. */
const WINNER_SURCHARGE = 0.12;

/**
 * About `wanted` anagrams whose words cost little, and at least `needed` if there are so many. They
 * are exactly the cheapest whenever the whole graph is quick to build.
 */
export function cheapAnagrams(
  search: Search,
  costs: Float64Array,
  wanted: number,
  needed: number,
): number[][] {
  const { graph, puzzle, watch } = search.solver;
  const bestFirst = new BestFirst(graph, costs);
  const root = search.quickRoot();
  if (root !== undefined) {
    const cheapest: number[][] = [];
    for (const words of bestFirst.anagrams({ words: puzzle.included, position: root })) {
      watch.spend(words.length);
      if (cheapest.push(words) >= wanted) break;
    }
    return cheapest;
  }

  const found = fromBeams(search, bestFirst, costs, wanted);
  if (found.size < needed) {
    for (const words of anagramsOf(graph, search.branches())) {
      if (found.set(identify(words), words).size >= wanted) break;
    }
  }
  return [...found.values()];
}

/** One wide beam would give many endings for one opening, so narrow ones are steered apart. */
function fromBeams(
  { solver }: Search,
  bestFirst: BestFirst,
  costs: Float64Array,
  wanted: number,
): Map<string, number[]> {
  const { puzzle } = solver;
  const beam = new Beam(solver, costs);
  const width = Math.ceil(OPENINGS / BEAMS / puzzle.letterCount);
  const steered = costs.slice();
  const found = new Map<string, number[]>();
  for (let round = 0; round < BEAMS; round++) {
    const finished: { words: number[]; cost: number }[] = [];
    for (const branch of beam.branches(steered, width)) {
      let finishes = 0;
      for (const words of bestFirst.anagrams(branch)) {
        const cost = words.reduce((sum, word) => sum + steered[word], 0);
        if (puzzle.allowsRepeatsOf(words)) finished.push({ words, cost });
        if (++finishes >= FINISHES_PER_OPENING) break;
      }
    }
    finished.sort((a, b) => a.cost - b.cost);
    for (const { words } of finished.slice(0, Math.ceil(wanted / BEAMS)))
      found.set(identify(words), words);
    for (const word of new Set(finished[0]?.words)) steered[word] += WINNER_SURCHARGE * costs[word];
  }
  return found;
}
