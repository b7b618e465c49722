import { BYTES_PER, OutOfRoom } from '../budget/memory.js';
import { memoryError, offsetError } from '../errors.js';
import type { Branch } from '../exact/graph.js';
import { anagramsOf } from '../exact/graph-walk.js';
import { Page } from '../exact/page.js';
import type { Search } from '../plan/search.js';
import type { Request } from '../query/request.js';
import { Random } from '../support/random.js';
import { compareWords } from '../text/letters.js';
import { chunksOf } from './chunks.js';
import { inRandomOrder } from './random-order.js';
import { Speller } from './speller.js';

/** An array that gets this long is worth a look ahead, to see whether the rest will fit. */
const LONG_ARRAY = 50_000;

export function countOf(request: Request, list: number): bigint {
  const total = request.search(list).count();
  if (total !== undefined) return total;
  const { maxMemory } = request.settings;
  throw memoryError('counting these anagrams', maxMemory, 'skipCounting');
}

export function* iterate(request: Request): Generator<string[], void> {
  const listing = new Listing(request);
  for (let list = request.firstList; list <= request.cascade.last && !listing.page.isFull; list++) {
    yield* listing.spell(request.search(list, list > request.firstList));
  }
}

export function* chunksFor(request: Request): Generator<Uint8Array, void> {
  const search = request.search(request.sufficientList());
  yield* chunksOf(search.builder, new Listing(request).branches(search), request.settings);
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
    bytes += BYTES_PER.anagram + BYTES_PER.wordOfAnagram * anagram.length;
    if (cannotFit()) {
      throw memoryError('an array of these anagrams', maxMemory, 'iterate');
    }
  }
  return sorted ? anagrams.sort(request.watch.counting(compareWords)) : anagrams;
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

  *branches(search: Search): Generator<Branch, void> {
    if (this.page.isFull) return;
    const branches = this.#random
      ? inRandomOrder(search, this.page, this.#random, this.#request.settings.notify)
      : search.branches(this.page);
    try {
      yield* branches;
    } catch (error) {
      throw error instanceof OutOfRoom ? offsetError(search.maxMemory) : error;
    }
  }

  *spell(search: Search): Generator<string[], void> {
    const { graph, watch } = search.builder;
    const speller = new Speller(search.builder, this.#request.settings.sorted);
    for (const words of anagramsOf(graph, this.branches(search))) {
      watch.spend(words.length);
      yield speller.spell(words);
    }
  }
}
