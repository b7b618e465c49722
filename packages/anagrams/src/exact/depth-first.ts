import { STEPS_PER_REMAINDER } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import { type Branch, DEAD } from './graph.js';
import type { GraphBuilder } from './graph-builder.js';
import type { SolveIfSmall } from './small-solver.js';
import type { Subtree } from './subtree.js';

/**
 * Goes through a subtree in order, and keeps nothing but its path. It takes words until what they
 * leave is small enough to solve, and leaves the rest to the graph.
 */
export class DepthFirst {
  isDone = false;
  readonly #builder: GraphBuilder;
  readonly #solveIfSmall: SolveIfSmall;
  readonly #subtree: Subtree;
  /** The place to visit next: these words, what they leave, and the lowest that may follow. */
  readonly #words: number[];
  readonly #remainder: Remainder;
  #lowest: number;

  constructor(builder: GraphBuilder, solveIfSmall: SolveIfSmall, subtree: Subtree) {
    this.#builder = builder;
    this.#solveIfSmall = solveIfSmall;
    this.#subtree = subtree;
    this.#words = [...subtree.words];
    this.#remainder = Remainder.after(builder.puzzle, subtree.words);
    this.#lowest = subtree.lowest;
  }

  /**
   * The branches, each valid until the next is asked for. If they stop at `lastStep`, another call
   * carries on.
   */
  *branches(lastStep: number = Infinity): Generator<Branch, void> {
    const { graph, watch } = this.#builder;
    while (!this.isDone && watch.steps < lastStep) {
      watch.spend(STEPS_PER_REMAINDER);
      // A node of the graph cannot leave out a word.
      const node = this.#barred === undefined ? this.#solveIfSmall(this.#remainder) : undefined;
      const position = node === undefined ? DEAD : graph.enter(node, this.#lowest);
      if (graph.solutions(position) > 0) yield { words: [...this.#words], position };
      this.#advance(node === undefined ? this.#firstMove(this.#lowest) : undefined);
    }
  }

  get #isAtTop(): boolean {
    return this.#words.length === this.#subtree.words.length;
  }

  get #barred(): number | undefined {
    return this.#isAtTop ? this.#subtree.except : undefined;
  }

  /** Takes this word, or with none backs up to the nearest word that has one after it. */
  #advance(next: number | undefined): void {
    let word = next;
    while (word === undefined) {
      this.isDone = this.#isAtTop;
      if (this.isDone) return;
      const last = this.#words.pop() as number;
      this.#remainder.putBack(last);
      word = this.#firstMove(last + 1);
    }
    this.#words.push(word);
    this.#remainder.take(word);
    this.#lowest = this.#builder.puzzle.successor(word);
  }

  #firstMove(lowest: number): number | undefined {
    const { moves } = this.#builder;
    const word = moves.first(this.#remainder, lowest);
    if (word === undefined || word !== this.#barred) return word;
    return moves.first(this.#remainder, word + 1);
  }
}

/** The branches of some subtrees, one after another. */
export function* branchesOf(
  builder: GraphBuilder,
  solveIfSmall: SolveIfSmall,
  subtrees: Iterable<Subtree>,
): Generator<Branch, void> {
  for (const subtree of subtrees) yield* new DepthFirst(builder, solveIfSmall, subtree).branches();
}
