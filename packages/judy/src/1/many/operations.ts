import { setRecord } from '@x/collections';
import { arrayOf } from '../../collections/arguments.js';
import { adopt, storeOf } from '../../collections/contents.js';
import { fillFromKeys } from '../../collections/from-arrays.js';
import { FAMILY } from '../../collections/holder.js';
import type { Store } from '../../core/store.js';
import { TreeBuilder } from '../../integer/tree-builder.js';
import { rootOf } from '../operand.js';
import { asSetLike, type Keys, keysOf } from '../other-set.js';
import { asSetStore, isTwin, type JudySet } from '../set-algebra.js';
import { IntersectionWalk } from './intersection.js';
import { UnionWalk } from './union.js';

// Trees go through one walk together. Short lists, and sets of any other class, go key by key.

export function unionOf<K, Result extends JudySet<K>>(
  empty: () => Result,
  given: Iterable<Keys>,
): Result {
  const result = empty();
  const trees = new Set<Result>();
  const loose: unknown[] = [];
  for (const set of Array.from(arrayOf('The sets', given))) {
    if (isTree(result, set)) trees.add(set);
    else for (const key of keysOf(set)) loose.push(key);
  }
  const rest = fillFromKeys(empty(), loose as K[]);
  if (trees.size === 0) return rest;
  return walked(result, UnionWalk, [...trees, rest].filter((set) => set.size > 0).map(asSetStore));
}

export function intersectionOf<K, Result extends JudySet<K>>(
  empty: () => Result,
  given: Iterable<Keys>,
): Result {
  const result = empty();
  const sets = Array.from(arrayOf('The sets', given), (set) => ({
    set,
    record: setRecord(asSetLike(set)),
  }));
  if (sets.length === 0) throw new RangeError('An intersection needs at least one set, not none');
  sets.sort((a, b) => a.record.size - b.record.size);
  const trees = sets.map(({ set }) => set).filter((set) => isTree(result, set));
  let candidates: Iterable<unknown>;
  let others = sets.slice(1);
  if (trees[0] === sets[0].set) {
    walked(result, IntersectionWalk, trees.map(asSetStore));
    others = others.filter(({ set }) => !isTree(result, set));
    if (others.length === 0) return result;
    candidates = result.keys();
  } else {
    candidates = sets[0].record.keys();
  }
  const { isKey } = result[FAMILY].keyType;
  const shared: K[] = [];
  for (const key of candidates) {
    if (isKey(key) && others.every(({ record }) => record.has(key))) shared.push(key);
  }
  return fillFromKeys(empty(), shared);
}

function isTree<Twin extends JudySet<unknown>>(twin: Twin, set: unknown): set is Twin {
  return isTwin(twin, set) && set.size > 0 && storeOf(set) !== undefined;
}

function walked<K, Result extends JudySet<K>>(
  empty: Result,
  Walk: typeof UnionWalk | typeof IntersectionWalk,
  stores: Store<K>[],
): Result {
  const store = empty[FAMILY].newStore();
  // A union takes at least as much room as the largest of its sets.
  if (Walk === UnionWalk)
    store.heap.expect(stores.reduce((most, { heap }) => Math.max(most, heap.used), 0));
  const builder = new TreeBuilder(store.heap, 0);
  if (stores.length > 0) new Walk(builder).walk(stores.map(({ heap }) => rootOf(heap)));
  store.settle(builder.finish());
  return adopt(empty, store);
}
