import { STEPS_PER_REMAINDER } from './descent.js';
import type { Branch } from './graph.js';
import { Remainder } from './remainder.js';
import type { Solver } from './solver.js';
import { ifRoom } from './watch.js';

/** Gives the node of a remainder, or `undefined` to have it split into shorter ones. */
export type Landing = (remainder: Remainder) => number | undefined;

/** A graph for this many possible remainders is built in a few hundredths of a second. */
const PROMPT_SPAN = 2 ** 18;
/** A listing gains nothing from a larger graph, since writing the lines is what takes the time. */
const LISTING_GRAPH_BYTES = 2 ** 25;

/** Keeps every node that it builds, and throws `OutOfRoom` when they no longer fit. */
export function exactLanding(solver: Solver, limit: number): Landing {
  return (remainder) => (remainder.letters <= limit ? solver.solve(remainder) : undefined);
}

/** Builds only small graphs, and forgets them when memory runs short. It never runs out. */
export function promptLanding(solver: Solver, limit: number, span: number = PROMPT_SPAN): Landing {
  let mostLetters = limit;
  return (remainder) => {
    if (remainder.letters > mostLetters || remainder.span > span) return undefined;
    if (solver.graph.bytes > LISTING_GRAPH_BYTES) solver.forget();
    const solveAfresh = (): number => {
      solver.forget();
      return solver.solve(remainder);
    };
    const node = ifRoom(() => solver.solve(remainder)) ?? ifRoom(solveAfresh);
    if (node === undefined) mostLetters = remainder.letters - 1;
    return node;
  };
}

/**
 * The anagrams that start with these words and go on with none below `lowest`, in order.
 *
 * This is the top of the search, which keeps nothing: it takes words until the landing accepts the
 * remainder, and leaves the rest to the graph. A branch is valid until the next is asked for.
 */
export function* branchesBelow(
  solver: Solver,
  landing: Landing,
  start: readonly number[],
  lowest = 0,
): Generator<Branch, void> {
  const { puzzle, graph, moves, watch } = solver;
  const remainder = Remainder.after(puzzle, start);
  const words = [...start];
  const untried: number[][] = [];
  for (let allowed = lowest; ; ) {
    watch.spend(STEPS_PER_REMAINDER);
    const node = landing(remainder);
    if (node === undefined) {
      untried.push([...moves.from(remainder, allowed)].reverse());
    } else {
      const position = graph.enter(node, allowed);
      if (graph.solutions(position) > 0) yield { words: [...words], position };
      untried.push([]);
    }
    while (untried[untried.length - 1].length === 0) {
      untried.pop();
      if (untried.length === 0) return;
      remainder.putBack(words.pop() as number);
    }
    const word = untried[untried.length - 1].pop() as number;
    words.push(word);
    remainder.take(word);
    allowed = puzzle.successor(word);
  }
}

/** Every anagram, starting with a known one and then changing ever more of its last words. */
export function* branchesAround(
  solver: Solver,
  landing: Landing,
  anagram: readonly number[],
): Generator<Branch, void> {
  const { puzzle, moves } = solver;
  const chosen = anagram.filter((word) => word < puzzle.choices).sort((a, b) => a - b);
  yield* branchesBelow(solver, landing, [...puzzle.included, ...chosen]);
  while (chosen.length > 0) {
    const known = chosen.pop();
    const start = [...puzzle.included, ...chosen];
    const lowest = chosen.length > 0 ? puzzle.successor(chosen[chosen.length - 1]) : 0;
    for (const word of moves.from(Remainder.after(puzzle, start), lowest).slice()) {
      if (word === known) continue;
      yield* branchesBelow(solver, landing, [...start, word], puzzle.successor(word));
    }
  }
}
