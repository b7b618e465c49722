import { variedAnagrams } from '../search/draws.js';
import { type Branch, DONE } from '../search/graph.js';
import type { Random } from '../search/random.js';
import type { Search } from '../search/search.js';
import { offsetError, Page } from './page.js';
import { shuffle } from './shuffle.js';

const NOT_UNIFORM = 'too many anagrams to count, so this random order is varied but not uniform';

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

function* variedly(search: Search, random: Random): Generator<Branch, void> {
  for (const words of variedAnagrams(search.solver, random)) yield { words, position: DONE };
}
