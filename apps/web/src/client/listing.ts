// Every anagram, in the engine's order or shuffled, loaded a page at a time.
import { computed, signal } from '@preact/signals';
import type { Search } from '../engine/protocol.js';
import { field } from '../state/store.js';
import { Resource } from './reactive.js';
import { answering, search } from './search.js';
import { knownTotal } from './total.js';
import { resultsQueue } from './workers/search-queue.js';

const PAGE = 50n;
const MOST_PAGES = 400;

export class Listing {
  readonly search: Search;
  /** The search, in this listing's order. */
  readonly ordered: Search;
  readonly notes = signal<readonly string[]>([]);
  /** The first and last positions that are in view. */
  readonly inView = signal<readonly [bigint, bigint] | undefined>(undefined);
  /** The last position whose rows were in view, to go back to from a jump that fails. */
  lastShown = 0n;
  readonly #pages = signal<ReadonlyMap<bigint, string[][]>>(new Map());
  /** What the pages have shown of the number of anagrams. */
  readonly #seen = signal({ atLeast: 0n, isAll: false });

  constructor(wanted: Search, seed: number | undefined) {
    this.search = wanted;
    this.ordered = { ...wanted, query: { ...wanted.query, random: seed !== undefined, seed } };
  }

  get exactSize(): bigint | undefined {
    const { atLeast, isAll } = this.#seen.value;
    return knownTotal() ?? (isAll ? atLeast : undefined);
  }

  /** How many rows to show. With no total, there is always a page beyond what has been seen. */
  rowsFrom(at: bigint): bigint {
    const { atLeast } = this.#seen.value;
    return this.exactSize ?? (at > atLeast ? at : atLeast) + PAGE;
  }

  at(position: bigint): string[] | undefined {
    return this.#pages.value.get(position / PAGE)?.[Number(position % PAGE)];
  }

  get missingPage(): bigint | undefined {
    // The first page of an empty listing has the notes that say why it is empty.
    const inView = this.exactSize === 0n ? [0n, 0n] : this.inView.value;
    if (inView === undefined) return undefined;
    const [first, last] = inView;
    for (let page = first / PAGE; page <= last / PAGE; page++)
      if (!this.#pages.value.has(page)) return page;
    return undefined;
  }

  async load(page: bigint, abort: AbortSignal): Promise<void> {
    const start = page * PAGE;
    const load = resultsQueue.run(this.ordered, abort, (engine, ticket) =>
      engine.page(this.ordered, start, Number(PAGE), ticket),
    );
    const { anagrams, notes } = await answering(this.search, abort, load);
    const end = start + BigInt(anagrams.length);
    const isTelling = anagrams.length > 0 || page === 0n;
    if (isTelling && end >= this.#seen.value.atLeast)
      this.#seen.value = { atLeast: end, isAll: anagrams.length < PAGE };
    this.notes.value = notes;
    this.#pages.value = new Map(
      [...this.#pages.value, [page, anagrams] as const].slice(-MOST_PAGES),
    );
  }
}

const view = field('view');
const seed = field('seed');

export const listing = computed(() => {
  if (view.value === 'best' || view.value === 'pseudonyms' || search.value === undefined)
    return undefined;
  return new Listing(search.value, view.value === 'shuffled' ? seed.value : undefined);
});

const missingPage = computed(() => listing.value?.missingPage);

export const pageLoad = new Resource(
  () =>
    listing.value && missingPage.value !== undefined
      ? { from: listing.value, page: missingPage.value }
      : undefined,
  ({ from, page }, abort) => from.load(page, abort),
);
