import { JudyHS } from '@x/judy/hs';
import { Diver } from '../search/diver.js';
import { type Branch, DONE } from '../search/graph.js';
import { identify } from '../search/puzzle.js';
import type { Random } from '../search/random.js';
import type { Search } from '../search/search.js';
import { anagramsOf } from '../search/walk.js';
import { offsetError, Page } from './page.js';
import { shuffle } from './shuffle.js';

const NOT_UNIFORM = 'too many anagrams to count, so this random order is varied but not uniform';
/** The share of `maxMemory` for remembering the anagrams drawn. */
const DRAWN_SHARE = 1 / 32;
const DIVES_PER_DRAW = 12;
const MISSES_BEFORE_LISTING = 30;

/** A page of a search's anagrams in random order, one to a branch. */
export function* inRandomOrder(
  search: Search,
  page: Page,
  random: Random,
  onNote?: (note: string) => void,
): Generator<Branch, void> {
  if (page.isFull) return;
  const total = search.count();
  if (total !== undefined) return yield* uniformly(search, total, page, random);
  if (page.skip > 0n) throw offsetError(search.solver.maxMemory);
  onNote?.(NOT_UNIFORM);
  yield* page.cut(search.solver.graph, variedly(search, random));
}

function* uniformly(
  search: Search,
  total: bigint,
  page: Page,
  random: Random,
): Generator<Branch, void> {
  if (total === 0n) return;
  const { graph } = search.solver;
  const positionAt = shuffle(total, random);
  const first = page.skip < total ? page.skip : total;
  page.skip -= first;
  for (let index = first; index < total && !page.isFull; index++) {
    page.fill(1n);
    yield* new Page(positionAt(index), 1n).cut(graph, search.branches());
  }
}

/** Draws anagrams while new ones come and can be remembered, and then lists all the others. */
function* variedly(search: Search, random: Random): Generator<Branch, void> {
  const { solver } = search;
  const diver = new Diver(solver, random);
  const drawn = new JudyHS();
  const room = solver.maxMemory * DRAWN_SHARE;
  for (let misses = 0; misses < MISSES_BEFORE_LISTING && drawn.memUsed() < room; misses++) {
    const words = diver.find(solver.puzzle.included, DIVES_PER_DRAW);
    if (words === undefined || drawn.seen(identify(words))) continue;
    misses = -1;
    yield { words, position: DONE };
  }
  for (const words of anagramsOf(solver.graph, search.branches())) {
    if (!drawn.has(identify(words))) yield { words, position: DONE };
  }
}
