import { DEFAULT_MAX_MEMORY, type Settings } from '../settings.js';
import { Counter } from './counter.js';
import { Diver } from './diver.js';
import { estimateSteps } from './estimate.js';
import { branchesAround, branchesBelow, exactLanding, promptLanding } from './frontier.js';
import type { Branch } from './graph.js';
import { Keys } from './keys.js';
import { Moves } from './moves.js';
import type { Puzzle } from './puzzle.js';
import { Random } from './random.js';
import { Remainder } from './remainder.js';
import { Solver } from './solver.js';
import { ifRoom, type Watch } from './watch.js';

/** About a quarter of a second: how long a plain approach gets before another is considered. */
const PATIENCE = 6_000_000;
const DIVES_FOR_A_START = 2000;
/** A graph with no more possible remainders than this is built without an estimate first. */
const SMALL_SPAN = 2 ** 20;
/** A step can add an edge of 16 bytes to the graph, and estimates of steps err low. */
const BYTES_PER_STEP = 32;

/** Decides how to go through one puzzle: with the whole graph, or a small part at a time. */
export class Search {
  readonly solver: Solver;
  /** The number of anagrams, if `quickRoot` came across it. */
  quickTotal: bigint | undefined;
  readonly #limit: number;
  /** `null` once the count is known not to fit. */
  #total: bigint | null | undefined;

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
    if (this.#total === undefined) {
      // Below the default, filling the memory is quick, and a surer test than any estimate.
      const steps = Math.max(this.solver.maxMemory, DEFAULT_MAX_MEMORY) / BYTES_PER_STEP;
      this.#total = (this.#mayFit(steps) ? ifRoom(() => this.#sum()) : undefined) ?? null;
      if (this.#total === null) this.solver.forget();
    }
    return this.#total ?? undefined;
  }

  hasAtLeast(wanted: number): boolean {
    let found = 0;
    if (found >= wanted) return true;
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
    else if (Number.isSafeInteger(solver.graph.solutions(root)))
      this.quickTotal = solver.graph.exactSolutions(root);
    return root;
  }

  /** Every anagram. The order is the same whenever `count` fits, however the work is divided. */
  *branches(): Generator<Branch, void> {
    const { solver } = this;
    if (typeof this.#total === 'bigint') return yield* this.#exactBranches();
    const landing = promptLanding(solver, this.#limit);
    const branches = branchesBelow(solver, landing, solver.puzzle.included);
    const first = solver.watch.within(PATIENCE, () => branches.next());
    if (first !== undefined) {
      if (!first.done) yield first.value;
      return yield* branches;
    }
    // The first words of a long phrase can leave letters that spell nothing, and the top of the
    // search would take for ever to find that out. So remember it all, or else start elsewhere.
    if (this.count() !== undefined) return yield* this.#exactBranches();
    const anagram = new Diver(solver, new Random(0)).find(
      solver.puzzle.included,
      DIVES_FOR_A_START,
    );
    if (anagram) yield* branchesAround(solver, landing, anagram);
    else yield* branchesBelow(solver, landing, solver.puzzle.included);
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

  /** Whether the whole graph is worth trying to build, if it may take this many steps. */
  #mayFit(steps: number): boolean {
    const { solver } = this;
    return new Remainder(solver.puzzle).span <= SMALL_SPAN || estimateSteps(solver, steps) <= steps;
  }
}
