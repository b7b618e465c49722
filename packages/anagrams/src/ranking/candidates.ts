import type { GraphBuilder } from '../exact/graph-builder.js';
import { variedAnagrams } from '../heuristics/varied-anagrams.js';
import type { Search } from '../plan/search.js';
import { identify } from '../puzzle/puzzle.js';
import { Random } from '../support/random.js';
import { Beam } from './beam.js';
import { BestFirst } from './best-first.js';

/** How many openings all the beams of one search extend between them. */
const OPENINGS = 6000;
const BEAMS = 20;
const FINISHES_PER_OPENING = 3;
/** What winning one beam adds to a word's cost in the next, as a share of that cost. */
const WINNER_SURCHARGE = 0.12;
/** Anagrams that no beam found can be slow to come, so their first batch is one usual page. */
const FIRST_DRAWS = 20;
const STEPS_PER_DRAW = 250_000;

type Batch = number[][];

/**
 * Every anagram once, in batches that start at `size` and double, those with cheap words first. They
 * are exactly the cheapest if there is a `root`, the node of the whole puzzle.
 */
export function* cheapAnagrams(
  search: Search,
  root: number | undefined,
  costs: Float64Array,
  size: number,
): Generator<Batch, void> {
  const { graph, puzzle } = search.builder;
  const bestFirst = new BestFirst(graph, costs);
  if (root !== undefined) {
    return yield* inBatches(bestFirst.anagrams({ words: puzzle.included, position: root }), size);
  }

  const builder = search.forSmallGraphs();
  const given = new Set<string>();
  function* unseen(anagrams: Iterable<number[]>): Generator<number[], void> {
    for (const words of anagrams) {
      if (given.size < given.add(identify(words)).size) yield words;
    }
  }
  yield* inBatches(unseen(fromBeams(builder, bestFirst, costs)), size);
  yield* inBatches(
    unseen(variedAnagrams(builder, search.maxMemory, new Random(0), STEPS_PER_DRAW)),
    FIRST_DRAWS,
  );
}

function* inBatches(anagrams: Iterable<number[]>, firstSize: number): Generator<Batch, void> {
  let batch: Batch = [];
  let size = firstSize;
  for (const words of anagrams) {
    if (batch.push(words) < size) continue;
    yield batch;
    batch = [];
    size *= 2;
  }
  if (batch.length > 0) yield batch;
}

/**
 * The winner of each beam, then each runner-up, and so on. One wide beam would give many endings
 * for one opening, so narrow ones are steered apart.
 */
function fromBeams(builder: GraphBuilder, bestFirst: BestFirst, costs: Float64Array): number[][] {
  const { puzzle } = builder;
  const beam = new Beam(builder, costs);
  const width = Math.ceil(OPENINGS / BEAMS / puzzle.letterCount);
  const steered = costs.slice();
  const placed: { words: number[]; place: number }[] = [];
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
    // Nothing steers the next beam away from one that found nothing.
    if (finished.length === 0) break;
    finished.sort((a, b) => a.cost - b.cost);
    placed.push(...finished.map(({ words }, place) => ({ words, place })));
    for (const word of new Set(finished[0].words)) steered[word] += WINNER_SURCHARGE * costs[word];
  }
  return placed.sort((a, b) => a.place - b.place).map(({ words }) => words);
}
