import { type MemorySettings, SHARES } from '../budget/memory.js';
import { branchesOf } from './depth-first.js';
import type { GraphBuilder } from './graph-builder.js';
import type { JumpIndex } from './jump-index.js';
import type { SolveIfSmall } from './small-solver.js';
import { plainOrder } from './subtree.js';

/**
 * Jumps by the counts in a graph of every remainder of at most `limit` letters. Throws `OutOfRoom`
 * if that does not fit.
 */
export function graphIndex(builder: GraphBuilder, { maxMemory, limit }: MemorySettings): JumpIndex {
  const { graph, puzzle } = builder.reset(maxMemory * SHARES.wholeGraph);
  const solve: SolveIfSmall = (remainder) =>
    remainder.letters <= limit ? builder.solve(remainder) : undefined;
  let total = 0n;
  for (const { position } of branchesOf(builder, solve, plainOrder(puzzle))) {
    total += graph.exactSolutions(position);
  }
  return { total, branches: (order, page) => page.cut(graph, branchesOf(builder, solve, order)) };
}
