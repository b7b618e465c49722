import { ifRoom, SHARES } from '../budget/memory.js';
import { Counter } from '../exact/counter.js';
import { branchesOf } from '../exact/depth-first.js';
import type { Branch } from '../exact/graph.js';
import { GraphBuilder } from '../exact/graph-builder.js';
import { graphIndex } from '../exact/graph-index.js';
import type { JumpIndex } from '../exact/jump-index.js';
import type { Page } from '../exact/page.js';
import { smallSolver } from '../exact/small-solver.js';
import { outwardsFrom, plainOrder, type Subtree } from '../exact/subtree.js';
import { firstAnagram } from '../heuristics/first-anagram.js';
import type { Context } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import { type Plan, planFor, QUICK_STEPS } from './plan.js';

/** Up to here, an offset is reached by counting the branches on the way. */
const NEAR_OFFSET = 1_000_000n;

/** Carries out the plan for one puzzle. What one method gives is valid until another is called. */
export class Search {
  readonly builder: GraphBuilder;
  readonly maxMemory: number;
  readonly #limit: number;
  #knownPlan: Plan | undefined;

  constructor(context: Context, { maxMemory, limit }: { maxMemory: number; limit: number }) {
    this.builder = new GraphBuilder(context);
    this.maxMemory = maxMemory;
    this.#limit = limit;
  }

  /** The number of anagrams, or `undefined` if finding it does not fit in memory. */
  count(): bigint | undefined {
    if (!this.#plan.mayGraphFit) return undefined;
    const { letterCount, rules } = this.builder.puzzle;
    if (this.#limit < letterCount || rules.newList !== undefined) return this.index()?.total;
    return ifRoom(() => new Counter(this.builder, this.maxMemory).count() ?? this.index()?.total);
  }

  hasAtLeast(wanted: number): boolean {
    if (wanted <= 0) return true;
    let found = 0;
    for (const { position } of this.#walk(this.#order())) {
      found += this.builder.graph.solutions(position);
      if (found >= wanted) return true;
    }
    return false;
  }

  /** The node of the whole puzzle, if it can be built quickly. */
  quickRoot(): number | undefined {
    if (!this.#plan.isGraphQuick) return undefined;
    const builder = this.builder.reset(this.maxMemory * SHARES.wholeGraph);
    const solve = (): number => builder.solve(new Remainder(builder.puzzle));
    // The plan rests on an estimate that errs low.
    return ifRoom(() => builder.watch.within(2 * QUICK_STEPS, solve));
  }

  /** The builder, emptied for the small graphs that heuristics and listings end in. */
  forSmallGraphs(): GraphBuilder {
    return this.builder.reset(this.maxMemory * SHARES.smallGraphs);
  }

  /** A page of the listing, or `undefined` if its offset is out of reach. */
  branches(page: Page): Iterable<Branch> | undefined {
    if (page.skip > NEAR_OFFSET) return this.index()?.branches(this.#order(), page);
    return page.cut(this.builder.graph, this.#walk(this.#order()));
  }

  /** A way to any position, if one fits in memory. */
  index(): JumpIndex | undefined {
    if (!this.#plan.mayGraphFit) return undefined;
    return ifRoom(() => graphIndex(this.builder, this.#limit, this.maxMemory));
  }

  get #plan(): Plan {
    this.#knownPlan ??= planFor(this.builder, this.maxMemory);
    return this.#knownPlan;
  }

  /** The order of the listing, which follows from the puzzle alone. */
  #order(): Iterable<Subtree> {
    const { puzzle } = this.builder;
    if (!this.#plan.isLong) return plainOrder(puzzle);
    const first = firstAnagram(this.builder);
    return first ? outwardsFrom(puzzle, first) : [];
  }

  #walk(order: Iterable<Subtree>): Iterable<Branch> {
    const small = { ...this.#plan.listingSolves, letters: this.#limit };
    return branchesOf(this.builder, smallSolver(this.forSmallGraphs(), small), order);
  }
}
