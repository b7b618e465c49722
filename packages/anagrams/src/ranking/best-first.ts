import { type Branch, DONE, FIRST_NODE, type Graph } from '../exact/graph.js';
import { withRoomFor } from '../support/grow.js';
import { Heap } from './heap.js';

/** A partial anagram: the words of `parent`, then the word of one edge. */
interface Step {
  /** The cost of the cheapest anagram that starts this way. */
  priority: number;
  parent: Step | undefined;
  /** The edges that could follow `parent`, cheapest first, and which of them this step takes. */
  edges: readonly number[];
  choice: number;
}

/**
 * Lists the anagrams of a graph from cheapest to dearest, by the sum of their words' costs. It knows
 * the cheapest finish from every position, so it takes no step that does not lead to the next one.
 */
export class BestFirst {
  readonly #graph: Graph;
  readonly #costs: Float64Array;
  #cheapestFinish = new Float32Array(0);
  readonly #sortedEdges = new Map<number, number[]>();
  #generation = -1;
  #known = 0;

  constructor(graph: Graph, costs: Float64Array) {
    this.#graph = graph;
    this.#costs = costs;
  }

  *anagrams({ words, position }: Branch): Generator<number[], void> {
    const graph = this.#graph;
    if (position === DONE) yield [...words];
    if (position === DONE || graph.solutions(position) === 0) return;
    this.#catchUp();
    const heap = new Heap<Step>();
    heap.push({ priority: 0, parent: undefined, edges: this.#edgesAt(position), choice: 0 });
    for (let step = heap.pop(); step !== undefined; step = heap.pop()) {
      const anagram = [...words];
      for (let before = step.parent; before !== undefined; before = before.parent) {
        anagram.push(graph.word(before.edges[before.choice]));
      }
      // The cheapest edge adds nothing to the priority, so follow those to the end at once.
      for (let last: Step = step; ; ) {
        const { priority, parent, edges, choice } = last;
        if (choice + 1 < edges.length) {
          const detour = this.#costVia(edges[choice + 1]) - this.#costVia(edges[choice]);
          heap.push({ priority: priority + detour, parent, edges, choice: choice + 1 });
        }
        anagram.push(graph.word(edges[choice]));
        const next = graph.next(edges[choice]);
        if (next === DONE) break;
        last = { priority, parent: last, edges: this.#edgesAt(next), choice: 0 };
      }
      yield anagram;
    }
  }

  #costVia(edge: number): number {
    return this.#costs[this.#graph.word(edge)] + this.#cheapestFinish[this.#graph.next(edge)];
  }

  #edgesAt(position: number): number[] {
    let edges = this.#sortedEdges.get(position);
    if (edges === undefined) {
      const costs: number[] = [];
      for (let edge = position; this.#graph.solutions(edge) > 0; edge++)
        costs.push(this.#costVia(edge));
      edges = costs.map((_, index) => position + index);
      edges.sort((a, b) => costs[a - position] - costs[b - position]);
      this.#sortedEdges.set(position, edges);
    }
    return edges;
  }

  /** Finds the cheapest finishes of the nodes that the graph has gained. */
  #catchUp(): void {
    const graph = this.#graph;
    if (this.#generation !== graph.generation) {
      this.#generation = graph.generation;
      this.#known = FIRST_NODE;
      this.#sortedEdges.clear();
    }
    this.#cheapestFinish = withRoomFor(this.#cheapestFinish, graph.size);
    while (this.#known < graph.size) {
      const end = graph.endOf(this.#known);
      let cheapest = Infinity;
      for (let edge = end - 1; edge >= this.#known; edge--) {
        cheapest = Math.min(cheapest, this.#costVia(edge));
        this.#cheapestFinish[edge] = cheapest;
      }
      this.#known = end + 1;
    }
  }
}
