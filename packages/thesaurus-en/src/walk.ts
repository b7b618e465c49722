// A short random walk, as in personalised PageRank. Its odds are pushed outwards from the start, and only
// from nodes that have enough, so it reads a small part of the graph.
import type { Graph } from './graph.js';
import { Tally } from './tally.js';

/** More steps take longer, and find no more answers from their definitions. */
const STEPS = 3;
const CHANCE_TO_GO_ON = 0.8;
/**
 * How many walks there are. It is about the weight of all the edges, so that walks from anywhere would
 * visit each node as often as its degree.
 */
const WALKS = 2_400_000;
/** With fewer walks than this for each unit of its degree, a node passes none on. */
const LEAST_DENSITY = 12;

/** A word to start from: the entries that it may be, and how much it counts beside the others. */
export interface Start {
  entries: readonly number[];
  weight: number;
}

/** How often each node is visited. */
export function walkFrom(starts: readonly Start[], graph: Graph): Tally {
  const visits = new Tally(graph.size);
  const allShares = (1 - CHANCE_TO_GO_ON ** STEPS) / (1 - CHANCE_TO_GO_ON);
  let frontier = startOf(starts, graph);
  for (let step = 0; step < STEPS; step++) {
    const next = new Tally(graph.size);
    // However long the text, each of its words takes a step.
    const least = step === 0 ? 0 : LEAST_DENSITY;
    for (const node of frontier.nodes) {
      const walks = frontier.amounts[node];
      if (walks >= least && walks >= least * graph.degreeOf(node)) spread(node, walks, graph, next);
    }
    const share = CHANCE_TO_GO_ON ** step / allShares;
    for (const node of next.nodes) visits.add(node, share * next.amounts[node]);
    frontier = next;
  }
  return visits;
}

function startOf(starts: readonly Start[], graph: Graph): Tally {
  const frontier = new Tally(graph.size);
  const allWeights = starts.reduce((total, { weight }) => total + weight, 0);
  for (const { entries, weight } of starts) {
    const degree = entries.reduce((total, entry) => total + graph.degreeOf(entry), 0);
    for (const entry of entries) {
      frontier.add(entry, (WALKS * weight * graph.degreeOf(entry)) / (allWeights * degree));
    }
  }
  return frontier;
}

function spread(node: number, walks: number, graph: Graph, next: Tally): void {
  const density = walks / graph.degreeOf(node);
  const list = graph.listOf(node);
  for (const { lists, weight, firstTarget } of graph.edgesOf(node)) {
    for (let place = lists.starts[list]; place < lists.starts[list + 1]; place++) {
      next.add(firstTarget + lists.numberAt(place), density * weight * lists.weightAt(place));
    }
  }
}
