import { Descent, GRAPH_SHARE } from './descent.js';
import { DEAD, DONE, Graph } from './graph.js';
import type { Remainder } from './remainder.js';

/** Turns remainders into nodes of the graph, solving each only once. */
export class Solver extends Descent {
  readonly graph: Graph = new Graph(this.maxMemory * GRAPH_SHARE);

  /** The node of a remainder. Throws `OutOfRoom` if it does not fit. */
  solve(remainder: Remainder): number {
    if (remainder.letters === 0) return remainder.isSolved ? DONE : DEAD;
    return this.evaluate(remainder) | 0;
  }

  /** Empties the graph and the memo. */
  forget(): void {
    this.graph.clear();
    this.memo = this.emptyMemo();
  }

  protected combine(remainder: Remainder, start: number, end: number): number {
    if (remainder.isSolved) return DONE;
    return this.graph.addNode(this.words, this.values, start, end, this.puzzle.successor(0));
  }
}
