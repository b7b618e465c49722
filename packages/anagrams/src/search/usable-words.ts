import { Diver } from './diver.js';
import { branchesBelow, promptLanding } from './frontier.js';
import { DONE, type Graph } from './graph.js';
import { Random } from './random.js';
import type { Search } from './search.js';
import type { Solver } from './solver.js';
import { anagramsOf } from './walk.js';

const DIVES_PER_WORD = 12;
/** Proving one word needs one solution, so it pays to build only very small graphs. */
const PROOF_SPAN = 2 ** 11;

/** The numbers of the words that occur in at least one anagram. */
export function usableWords(search: Search): Set<number> {
  const root = search.quickRoot();
  if (root !== undefined) return wordsBelow(search.solver.graph, root);
  return search.hasAtLeast(1) ? wordsWithWitness(search.solver) : new Set();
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

/** Looks for an anagram with each word in turn. One that is found vouches for all its words. */
function wordsWithWitness(solver: Solver): Set<number> {
  const { puzzle, graph } = solver;
  const diver = new Diver(solver, new Random(0));
  const landing = promptLanding(solver, Infinity, PROOF_SPAN);
  const searchAll = (start: number[]): number[] | undefined => {
    for (const anagram of anagramsOf(graph, branchesBelow(solver, landing, start))) {
      if (puzzle.allowsRepeatsOf(anagram)) return anagram;
    }
    return undefined;
  };

  const words = new Set<number>();
  for (let word = 0; word < puzzle.choices; word++) {
    if (words.has(word)) continue;
    for (const used of diver.find([word], DIVES_PER_WORD) ?? searchAll([word]) ?? [])
      words.add(used);
  }
  return words;
}
