import { memoryError } from '../errors.js';
import type { Request } from '../request.js';
import type { Branch } from '../search/graph.js';
import { Random } from '../search/random.js';
import type { Search } from '../search/search.js';
import { anagramsOf } from '../search/walk.js';
import { compareWords } from '../text/letters.js';
import { chunksOf } from './chunks.js';
import { inOrder, Page } from './page.js';
import { inRandomOrder } from './random-order.js';
import { Speller } from './speller.js';

/** What V8 takes for a small array and its place in the result, and for each of its items. */
const BYTES_PER_ANAGRAM = 56;
const BYTES_PER_WORD = 8;
/** An array that gets this long is worth a look ahead, to see whether the rest will fit. */
const LONG_ARRAY = 50_000;

export function countOf(request: Request, list: number): bigint {
  const total = request.search(list).count();
  if (total !== undefined) return total;
  const { maxMemory } = request.settings;
  throw memoryError('counting these anagrams', maxMemory, 'use best, random or iterator instead');
}

export function* iterate(request: Request): Generator<string[], void> {
  const listing = new Listing(request);
  for (let list = request.firstList; list <= request.cascade.last && !listing.page.isFull; list++) {
    yield* listing.spell(request.search(list, list > request.firstList));
  }
}

export function* chunksFor(request: Request): Generator<Uint8Array, void> {
  const search = request.search(request.sufficientList());
  yield* chunksOf(search.solver, new Listing(request).branches(search), request.settings);
}

export function arrayOf(request: Request): string[][] {
  const { maxMemory, maxResults = Infinity, offset, sorted } = request.settings;
  const list = request.sufficientList();
  const anagrams: string[][] = [];
  let bytes = 0;
  const cannotFit = (): boolean => {
    if (bytes > maxMemory) return true;
    if (anagrams.length !== LONG_ARRAY) return false;
    // A quarter of slack, since the first anagrams may be longer than the rest.
    const most = (1.25 * LONG_ARRAY * maxMemory) / bytes;
    return maxResults > most && request.search(list).hasAtLeast(Number(offset) + most);
  };
  for (const anagram of new Listing(request).spell(request.search(list))) {
    anagrams.push(anagram);
    bytes += BYTES_PER_ANAGRAM + BYTES_PER_WORD * anagram.length;
    if (cannotFit()) {
      throw memoryError(
        'an array of these anagrams',
        maxMemory,
        'use maxResults, iterator or chunks',
      );
    }
  }
  return sorted ? anagrams.sort(compareWords) : anagrams;
}

/** The order and the page that a request asks for, carried on from one search to the next. */
class Listing {
  readonly page: Page;
  readonly #request: Request;
  readonly #random: Random | undefined;

  constructor(request: Request) {
    const { offset, maxResults, random, seed } = request.settings;
    this.page = new Page(offset, maxResults);
    this.#request = request;
    this.#random = random ? new Random(seed) : undefined;
  }

  branches(search: Search): Iterable<Branch> {
    if (this.#random === undefined) return inOrder(search, this.page);
    return inRandomOrder(search, this.page, this.#random, this.#request.settings.onNote);
  }

  *spell(search: Search): Generator<string[], void> {
    const { puzzle, graph, watch } = search.solver;
    const speller = new Speller(puzzle, this.#request.settings.sorted);
    for (const words of anagramsOf(graph, this.branches(search))) {
      watch.spend(words.length);
      yield speller.spell(words);
    }
  }
}
