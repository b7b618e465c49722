import { DONE, type Graph } from './graph.js';
import { Random } from './random.js';
import { Scout } from './scout.js';
import type { Search } from './search.js';
import type { Solver } from './solver.js';

/** Says whether a word occurs in at least one anagram. */
export type IsUsable = (word: number) => boolean;

export function usableWords(search: Search): IsUsable {
  const root = search.quickRoot();
  if (root === undefined) return search.hasAtLeast(1) ? byWitness(search.solver) : () => false;
  const words = wordsBelow(search.solver.graph, root);
  return (word) => words.has(word);
}

function wordsBelow(graph: Graph, root: number): Set<number> {
  const words = new Set<number>();
  const reached = new Uint8Array(graph.size);
  const pending = [root];
  while (pending.length > 0) {
    for (let edge = pending.pop() as number; edge !== DONE && !reached[edge]; edge++) {
      if (graph.solutions(edge) === 0) break;
      reached[edge] = 1;
      words.add(graph.word(edge));
      if (!reached[graph.next(edge)]) pending.push(graph.next(edge));
    }
  }
  return words;
}

/** Looks for an anagram with the word. One that is found vouches for all its words. */
function byWitness(solver: Solver): IsUsable {
  const scout = new Scout(solver, new Random(0));
  const witnessed = new Set<number>();
  return (word) => {
    if (!witnessed.has(word)) for (const used of scout.find([word]) ?? []) witnessed.add(used);
    return witnessed.has(word);
  };
}
