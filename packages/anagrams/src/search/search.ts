import { DEFAULT_MAX_MEMORY, type Settings } from '../settings.js';
import { Counter } from './counter.js';
import { estimateSteps } from './estimate.js';
import { branchesAround, branchesBelow, exactLanding, promptLanding } from './frontier.js';
import type { Branch } from './graph.js';
import { Keys } from './keys.js';
import { Moves } from './moves.js';
import type { Puzzle } from './puzzle.js';
import { Random } from './random.js';
import { Remainder } from './remainder.js';
import { Scout } from './scout.js';
import { Solver } from './solver.js';
import { ifRoom, type Watch } from './watch.js';

/** About a quarter of a second: how long a plain approach gets before another is considered. */
const PATIENCE = 6_000_000;
/** How long it gets where the other approach is quick. */
const SHORT_PATIENCE = 400_000;
/** The more remainders are possible, the further a small sample can fall short. */
const ESTIMATES = [
  { pastSpan: 2 ** 20, sample: 6000 },
  { pastSpan: 2 ** 32, sample: 60_000 },
];
/** A step can add an edge of 16 bytes to the graph, and estimates of steps err low. */
const BYTES_PER_STEP = 32;

/** Decides how to go through one puzzle: with the whole graph, or a small part at a time. */
export class Search {
  readonly solver: Solver;
  /** The number of anagrams, if `quickRoot` came across it. */
  quickTotal: bigint | undefined;
  readonly #limit: number;
  /** What `count` gave, once it has run. */
  #counted: { total: bigint | undefined } | undefined;
  #isCountable: boolean | undefined;

  constructor(puzzle: Puzzle, settings: Settings, watch: Watch) {
    this.solver = new Solver({
      puzzle,
      moves: new Moves(puzzle),
      keys: new Keys(puzzle),
      watch,
      maxMemory: settings.maxMemory,
    });
    this.#limit = settings.limit;
  }

  /** The number of anagrams, or `undefined` if finding it does not fit in memory. */
  count(): bigint | undefined {
    if (this.#counted === undefined) {
      this.#counted = { total: this.#mayCount() ? ifRoom(() => this.#sum()) : undefined };
      if (this.#counted.total === undefined) this.solver.forget();
    }
    return this.#counted.total;
  }

  hasAtLeast(wanted: number): boolean {
    if (wanted <= 0) return true;
    let found = 0;
    for (const { position } of this.branches()) {
      found += this.solver.graph.solutions(position);
      if (found >= wanted) return true;
    }
    return false;
  }

  /** The node of the whole puzzle, if it can be built quickly. */
  quickRoot(): number | undefined {
    const { solver } = this;
    if (!this.#mayFit(PATIENCE)) return undefined;
    const solve = (): number => solver.solve(new Remainder(solver.puzzle));
    const root = ifRoom(() => solver.watch.within(2 * PATIENCE, solve));
    if (root === undefined) solver.forget();
    else if (Number.isSafeInteger(solver.graph.solutions(root))) {
      this.quickTotal = solver.graph.exactSolutions(root);
    }
    return root;
  }

  /** Every anagram. The order is the same whenever `count` fits, however the work is divided. */
  *branches(): Generator<Branch, void> {
    const { solver } = this;
    if (this.#counted?.total !== undefined) return yield* this.#exactBranches();
    const plain =
      this.#plainBranches(SHORT_PATIENCE) ??
      (this.#mayCount() ? this.#plainBranches(PATIENCE) : undefined);
    if (plain) return yield* plain;
    // The first words of a long phrase can leave letters that spell nothing, and the top of the
    // search would take for ever to find that out. So remember it all, or else start elsewhere.
    if (this.count() !== undefined) return yield* this.#exactBranches();
    const anagram = new Scout(solver, new Random(0)).find(solver.puzzle.included);
    if (anagram) yield* branchesAround(solver, promptLanding(solver, this.#limit), anagram);
  }

  /** The branches in order and a small part at a time, if the first comes in so many steps. */
  #plainBranches(steps: number): Iterable<Branch> | undefined {
    const { solver } = this;
    const rest = branchesBelow(solver, promptLanding(solver, this.#limit), solver.puzzle.included);
    const first = solver.watch.within(steps, () => rest.next());
    return first && resume(first, rest);
  }

  #exactBranches(): Generator<Branch, void> {
    const { solver } = this;
    return branchesBelow(solver, exactLanding(solver, this.#limit), solver.puzzle.included);
  }

  #sum(): bigint {
    const { letterCount, rules } = this.solver.puzzle;
    // The counter memoises everything, and knows nothing of a cascade's stages.
    const canSkipGraph = this.#limit >= letterCount && rules.newList === undefined;
    const counted = canSkipGraph ? new Counter(this.solver).count() : undefined;
    if (counted !== undefined) return counted;
    let total = 0n;
    for (const { position } of this.#exactBranches()) {
      total += this.solver.graph.exactSolutions(position);
    }
    return total;
  }

  /** Below the default, filling the memory is quick, and a surer test than any estimate. */
  #mayCount(): boolean {
    this.#isCountable ??= this.#mayFit(
      Math.max(this.solver.maxMemory, DEFAULT_MAX_MEMORY) / BYTES_PER_STEP,
    );
    return this.#isCountable;
  }

  /** Whether the whole graph is worth trying to build, if it may take this many steps. */
  #mayFit(steps: number): boolean {
    const { span } = new Remainder(this.solver.puzzle);
    return ESTIMATES.every(
      ({ pastSpan, sample }) =>
        span <= pastSpan || estimateSteps(this.solver, sample, steps) <= steps,
    );
  }
}

function* resume<Item>(first: IteratorResult<Item, void>, rest: Iterable<Item>): Iterable<Item> {
  if (!first.done) yield first.value;
  yield* rest;
}
