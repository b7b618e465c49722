import { DONE, type Graph } from '../exact/graph.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { FindOne } from '../heuristics/find-one.js';
import type { Search } from '../plan/search.js';
import { Random } from '../support/random.js';

/** Says whether a word occurs in at least one anagram. */
type IsUsable = (word: number) => boolean;

export function usableWords(search: Search): IsUsable {
  const root = search.quickRoot();
  if (root === undefined)
    return search.hasAtLeast(1) ? byWitness(search.forSmallGraphs()) : () => false;
  const words = wordsBelow(search.builder.graph, root);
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
function byWitness(builder: GraphBuilder): IsUsable {
  const findOne = new FindOne(builder, new Random(0));
  const witnessed = new Set<number>();
  return (word) => {
    if (!witnessed.has(word)) for (const used of findOne.find([word]) ?? []) witnessed.add(used);
    return witnessed.has(word);
  };
}
