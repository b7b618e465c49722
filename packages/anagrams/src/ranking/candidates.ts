import { variedAnagrams } from '../heuristics/varied-anagrams.js';
import type { Search } from '../plan/search.js';
import { identify } from '../puzzle/puzzle.js';
import { Random } from '../support/random.js';
import { BestFirst } from './best-first.js';
import type { Judge } from './judge.js';
import type { Candidate } from './varied-ranking.js';
import { writtenLines } from './written-lines.js';

/** Among no more anagrams than this, those that read best are among those with the cheapest words. */
const FEW_ANAGRAMS = 500_000;
/** Past this many letters, the cheapest words add nothing to a good number of written lines. */
const LETTERS_WORTH_A_GRAPH = 15;
const ENOUGH_LINES = 200;
/** Anagrams that were not written can be slow to come, so their first batch is one usual page. */
const FIRST_DRAWS = 20;
const STEPS_PER_DRAW = 250_000;

/** The anagrams for a ranking to choose from: lines written from left to right, and all the rest. */
export class Candidates {
  /** The node of the whole puzzle, once it has been wanted, if it was quick to build. */
  root: number | undefined;
  readonly #search: Search;
  readonly #judge: Judge;

  constructor(search: Search, judge: Judge) {
    this.#search = search;
    this.#judge = judge;
  }

  /**
   * Every anagram once, judged, in batches. Written lines come first. If they are few, the `size`
   * anagrams with the cheapest words join them, and else come next. Later batches double.
   */
  *batches(size: number): Generator<Candidate[], void> {
    const search = this.#search;
    const { graph, puzzle } = search.builder;
    const hasGrammar = this.#judge.language.grammar() !== undefined;
    const write = (): Candidate[] => cheapestOfEach(writtenLines(search.builder, this.#judge));
    const isLong = puzzle.lettersPerAnagram > LETTERS_WORTH_A_GRAPH && !puzzle.rules.slots;
    let written = hasGrammar && isLong ? write() : undefined;
    const areEnough = written !== undefined && written.length >= ENOUGH_LINES;
    if (written && areEnough) yield written;

    const root = search.quickRoot();
    this.root = root;
    const isGraphEnough =
      root !== undefined && (!hasGrammar || graph.solutions(root) <= FEW_ANAGRAMS);
    written ??= isGraphEnough ? [] : write();
    const others = root === undefined ? this.#drawn() : this.#cheapestFirst(root, size);
    if (written.length === 0) return yield* others;
    if (!areEnough) {
      const cheapest = root === undefined ? [] : (others.next().value ?? []);
      yield cheapestOfEach([...written, ...cheapest]);
    }
    const given = new Set(written.map(({ numbers }) => identify(numbers)));
    for (const batch of others) yield batch.filter(({ numbers }) => !given.has(identify(numbers)));
  }

  #cheapestFirst(root: number, size: number): Generator<Candidate[], void> {
    const { graph, puzzle } = this.#search.builder;
    const bestFirst = new BestFirst(graph, this.#judge.wordCosts);
    return this.#judged(bestFirst.anagrams({ words: puzzle.included, position: root }), size);
  }

  #drawn(): Generator<Candidate[], void> {
    const search = this.#search;
    const builder = search.forSmallGraphs();
    const draws = variedAnagrams(builder, search.maxMemory, new Random(0), STEPS_PER_DRAW);
    return this.#judged(draws, FIRST_DRAWS);
  }

  *#judged(anagrams: Iterable<number[]>, firstSize: number): Generator<Candidate[], void> {
    let batch: Candidate[] = [];
    let size = firstSize;
    for (const anagram of anagrams) {
      const candidate = this.#judge.arranged(anagram);
      if (candidate === undefined || batch.push(candidate) < size) continue;
      yield batch;
      batch = [];
      size *= 2;
    }
    if (batch.length > 0) yield batch;
  }
}

/** One order for each set of words. */
function cheapestOfEach(candidates: readonly Candidate[]): Candidate[] {
  const dearestFirst = [...candidates].sort((a, b) => b.cost - a.cost);
  return [...new Map(dearestFirst.map((each) => [identify(each.numbers), each])).values()];
}
