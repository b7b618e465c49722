import { show } from '../arguments.js';
import { errorOnLine } from '../parse/error.js';
import { type Note, noticeOnLine } from '../parse/notice.js';
import type { AffixClass } from './affix-class.js';
import { type Budget, STEPS_TO_STORE } from './budget.js';
import type { Side } from './condition.js';
import type { FlagTable } from './flags.js';

// Hunspell puts at most two affixes on a side, so no cycle of classes can run away, and dictionaries
// count on that: Aragonese stacks diminutives in the class that also has its plurals. Their cycles
// have a way out. One without, in which every rule leads only back into the cycle, is refused.
// A prefix and a suffix that enable each other are a circumfix, not a cycle.

const LONGEST_SHOWN_CYCLE = 6;

/** A class, linked to the classes of its own side. */
interface Vertex {
  affixClass: AffixClass;
  successors: Set<Vertex>;
  predecessors: Set<Vertex>;
  /** Whether some rule continues to none of them. */
  hasLastRule: boolean;
}

/** Refuses a cycle of continuation classes that has no way out, and notes any other. */
export function checkLoops(flagTable: FlagTable, budget: Budget, note: Note): void {
  for (const side of ['prefix', 'suffix'] as const) {
    const graph = linkClasses(flagTable, side, budget);
    const closed = findCycle(graph, withWayOut(graph));
    if (closed)
      throw errorOnLine(closed[0].line, 'malformed', `${describe(closed)} with no way out`);
    const open = findCycle(graph, beyondCycles(graph));
    if (open) {
      note(
        noticeOnLine(
          open[0].line,
          'partlyExpanded',
          `${describe(open)}, and were followed only as far as Hunspell goes`,
        ),
      );
    }
  }
}

function linkClasses({ classes }: FlagTable, side: Side, budget: Budget): Vertex[] {
  const otherSide = classes[side === 'prefix' ? 'suffix' : 'prefix'];
  const vertices = new Map<AffixClass, Vertex>();
  for (const affixClass of classes[side].values()) {
    const hasLastRule = affixClass.continuations.size === 0;
    vertices.set(affixClass, {
      affixClass,
      successors: new Set(),
      predecessors: new Set(),
      hasLastRule,
    });
  }
  for (const from of vertices.values()) {
    for (const continuation of from.affixClass.continuations) {
      budget.spendSteps(2 * STEPS_TO_STORE * continuation[side].size);
      // A flag that names a class on each side may be there for the other one.
      const next = [...continuation[side]].filter(({ flag }) => !otherSide.has(flag));
      if (next.length === 0) from.hasLastRule = true;
      for (const affixClass of next) {
        const to = vertices.get(affixClass) as Vertex;
        from.successors.add(to);
        to.predecessors.add(from);
      }
    }
  }
  return [...vertices.values()];
}

/** The vertices from which some path ends. */
function withWayOut(graph: Vertex[]): Set<Vertex> {
  const found = new Set(graph.filter((vertex) => vertex.hasLastRule));
  // A loop over a set also visits what it adds.
  for (const { predecessors } of found) {
    for (const predecessor of predecessors) found.add(predecessor);
  }
  return found;
}

/** The vertices from which every path ends, by Kahn's topological sort. */
function beyondCycles(graph: Vertex[]): Set<Vertex> {
  const found = new Set(graph.filter((vertex) => vertex.successors.size === 0));
  const pending = new Map<Vertex, number>();
  for (const { predecessors } of found) {
    for (const predecessor of predecessors) {
      const left = (pending.get(predecessor) ?? predecessor.successors.size) - 1;
      pending.set(predecessor, left);
      if (left === 0) found.add(predecessor);
    }
  }
  return found;
}

/** A cycle among the vertices that are not cleared, each of which must lead to another such. */
function findCycle(graph: Vertex[], cleared: Set<Vertex>): AffixClass[] | undefined {
  const isSuspect = (vertex: Vertex): boolean => !cleared.has(vertex);
  const visited = new Set<Vertex>();
  let current = graph.find(isSuspect);
  while (current && !visited.has(current)) {
    visited.add(current);
    current = [...current.successors].find(isSuspect);
  }
  const path = [...visited];
  return current && path.slice(path.indexOf(current)).map(({ affixClass }) => affixClass);
}

function describe(cycle: AffixClass[]): string {
  const flags = cycle.slice(0, LONGEST_SHOWN_CYCLE).map(({ flag }) => show(flag));
  if (cycle.length > LONGEST_SHOWN_CYCLE) flags.push('…');
  return `the ${cycle[0].side} rules loop (${[...flags, flags[0]].join(' to ')})`;
}
