// Sources of anagrams that have a preferred word. Each starts from a lead, so it finds no other kind.
import { branchesOf } from '../../exact/depth-first.js';
import type { GraphBuilder } from '../../exact/graph-builder.js';
import { anagramsOf } from '../../exact/graph-walk.js';
import { LISTING_SPAN, smallSolver } from '../../exact/small-solver.js';
import { FindOne } from '../../heuristics/find-one.js';
import type { Context } from '../../puzzle/context.js';
import { identify } from '../../puzzle/puzzle.js';
import { Random } from '../../support/random.js';
import type { Judge } from '../score/judge.js';
import { COST_OF_SAME_LEAD } from '../score/weights.js';
import { cheapestFirst, type Priced } from './cheapest-first.js';
import { Heap } from './heap.js';

/** So many draws in a row that are not new mean that few anagrams are left. */
const MISSES_BEFORE_LISTING = 30;

/** The next anagram of one lead. */
interface Turn {
  priority: number;
  words: number[];
  /** What the lead adds to the cost of each. It grows, so that the others get their turns. */
  handicap: number;
  rest: Iterator<Priced, void>;
}

/** Merges the cheapest anagrams of each lead. `nodes` has what each leaves. */
export function* cheapestFromLeads(
  { graph, puzzle }: GraphBuilder,
  leads: readonly number[],
  nodes: readonly number[],
  { wordCosts, theme, scoring }: Judge,
): Generator<number[], void> {
  const listCheapest = cheapestFirst(graph, wordCosts);
  const turns = new Heap<Turn>();
  const queue = (rest: Turn['rest'], handicap: number): void => {
    const { value } = rest.next();
    if (value) turns.push({ priority: value.cost + handicap, words: value.words, handicap, rest });
  };
  leads.forEach((lead, at) => {
    queue(
      listCheapest([...puzzle.included, lead], nodes[at]),
      wordCosts[lead] - (theme?.gains[lead] ?? 0),
    );
  });
  for (let turn = turns.pop(); turn !== undefined; turn = turns.pop()) {
    yield turn.words;
    queue(turn.rest, turn.handicap + COST_OF_SAME_LEAD * scoring.costOfNat);
  }
}

/** Draws an anagram for each lead in turn while new ones come, and then lists them all. */
export function* drawnFromLeads(
  builder: GraphBuilder,
  leads: readonly number[],
): Generator<number[], void> {
  const findOne = new FindOne(builder, new Random(0));
  const starts = new Set(leads.map((lead) => [...builder.puzzle.included, lead]));
  const drawn = new Set<string>();
  for (let misses = 0; misses < MISSES_BEFORE_LISTING && starts.size > 0; ) {
    for (const start of starts) {
      const words = findOne.find(start);
      if (words === undefined) starts.delete(start);
      else if (drawn.has(identify(words))) misses++;
      else {
        drawn.add(identify(words));
        misses = 0;
        yield words;
      }
    }
  }
  const solveIfSmall = smallSolver(builder, { span: LISTING_SPAN });
  const subtrees = [...starts].map((words) => ({ words, lowest: 0 }));
  yield* anagramsOf(builder.graph, branchesOf(builder, solveIfSmall, subtrees));
}

/** A line with two preferred words comes from both, and what a lead leaves may have that word again. */
export function* distinct(
  anagrams: Iterable<number[]>,
  { puzzle, watch }: Context,
): Generator<number[], void> {
  const seen = new Set<string>();
  for (const words of anagrams) {
    watch.spend(words.length);
    const identity = identify(words);
    if (seen.has(identity) || !puzzle.allowsRepeatsOf(words)) continue;
    seen.add(identity);
    yield [...words];
  }
}
