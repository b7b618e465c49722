import { type Branch, DEAD, DONE, type Graph } from './graph.js';

/**
 * Goes through a branch in order, stopping at each position that has at most `mostAtOnce` solutions.
 * With 0 that is only `DONE`, so each stop is one anagram.
 */
export class GraphWalk {
  /** The first `length` of these lead to the current stop. */
  readonly words: number[];
  length: number;
  /** How many of them led to the stop before, too. */
  unchanged = 0;
  readonly #graph: Graph;
  readonly #mostAtOnce: number;
  readonly #edges: number[] = [];
  #start: number;

  constructor(graph: Graph, { words, position }: Branch, mostAtOnce: number) {
    this.words = [...words];
    this.length = words.length;
    this.#graph = graph;
    this.#mostAtOnce = mostAtOnce;
    this.#start = position;
  }

  /** The next stop, or `DEAD` after the last. */
  next(): number {
    const graph = this.#graph;
    let position = this.#start;
    this.#start = DEAD;
    while (graph.solutions(position) === 0) {
      if (this.#edges.length === 0) return DEAD;
      position = (this.#edges.pop() as number) + 1;
      this.unchanged = --this.length;
    }
    while (position !== DONE && graph.solutions(position) > this.#mostAtOnce) {
      this.#edges.push(position);
      this.words[this.length++] = graph.word(position);
      position = graph.next(position);
    }
    return position;
  }
}

/** The anagrams of some branches, as word numbers. */
export function* anagramsOf(graph: Graph, branches: Iterable<Branch>): Generator<number[], void> {
  for (const branch of branches) {
    const walk = new GraphWalk(graph, branch, 0);
    while (walk.next() !== DEAD) yield walk.words.slice(0, walk.length);
  }
}
