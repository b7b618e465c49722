// Measures one structure in a process of its own: measure.js STRUCTURE KEYS LOOKUPS ROUNDS
import { Judy1, JudyL } from '@x/judy';
import { BestTimes, bytesHeld, type Figures, scramble, sortedBtree } from '../judy.js';
import { readWords } from './workloads.js';

/** The figures of a JudyL, with the nanoseconds that its searches take. */
export interface SearchFigures extends Figures {
  count: number;
  nth: number;
  nextEmpty: number;
  next: number;
}

interface NumberMap {
  set(key: number, value: number): unknown;
  get(key: number): number | undefined;
}

const SEARCHES = 100_000;

const BTree = sortedBtree.default;
const makers: Record<string, () => NumberMap | Judy1> = {
  JudyL: () => new JudyL<number>(),
  Judy1: () => new Judy1(),
  Map: () => new Map<number, number>(),
  'sorted-btree': () => new BTree<number, number>(undefined, (a, b) => a - b),
};

const [name, keyFile, lookupFile, rounds] = process.argv.slice(2);
const keys = readWords(keyFile);
const lookups = readWords(lookupFile);
const holder: { structure?: NumberMap | Judy1 } = {};
const times = new BestTimes();
let checksum = 0;

function fillMap(map: NumberMap): number {
  for (let index = 0; index < keys.length; index++) map.set(keys[index], index);
  return 0;
}

function sumValues(map: NumberMap): number {
  let sum = 0;
  for (let index = 0; index < lookups.length; index++) sum += map.get(lookups[index]) as number;
  return sum;
}

function fillSet(set: Judy1): number {
  for (let index = 0; index < keys.length; index++) set.add(keys[index]);
  return 0;
}

function countPresent(set: Judy1): number {
  let sum = 0;
  for (let index = 0; index < lookups.length; index++) sum += set.has(lookups[index]) ? 1 : 0;
  return sum;
}

function timeSearches(judy: JudyL<number>): void {
  const searches: Record<
    string,
    (key: number, other: number, index: number) => number | undefined
  > = {
    count: (key, other) => judy.count(Math.min(key, other), Math.max(key, other)),
    nth: (_, __, index) => judy.nth(1 + (scramble(index) % judy.size))?.[1],
    nextEmpty: (key) => judy.nextEmpty(key),
    next: (key) => judy.next(key)?.[1],
  };
  for (const [figure, search] of Object.entries(searches)) {
    times.take(figure, SEARCHES, () => {
      let sum = 0;
      for (let index = 0; index < SEARCHES; index++) {
        sum += search(lookups[index], lookups[index + SEARCHES], index) ?? 0;
      }
      return sum;
    });
  }
}

function round(): void {
  const structure = makers[name]();
  holder.structure = structure;
  const isSet = structure instanceof Judy1;
  times.take('set', keys.length, () => (isSet ? fillSet(structure) : fillMap(structure)));
  checksum = times.take('get', lookups.length, () =>
    isSet ? countPresent(structure) : sumValues(structure),
  );
  if (structure instanceof JudyL) timeSearches(structure);
}

// Each round's structure is kept until the next exists. With none alive, V8 would drop the compiled code.
for (let left = Number(rounds); left > 0; left--) {
  globalThis.gc?.();
  round();
}
const firstSet = times.first.set;
console.log(JSON.stringify({ ...times.best, firstSet, checksum, bytes: bytesHeld(holder) }));
