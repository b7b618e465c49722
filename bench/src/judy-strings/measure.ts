// Measures one structure in a process of its own: measure.js STRUCTURE KEYS LOOKUPS ROUNDS
import { readFileSync } from 'node:fs';
import { JudyHS, JudySL } from '@x/judy';
import { BestTimes, bytesHeld, sortedBtree } from '../judy.js';

interface StringMap {
  set(key: string, value: number): unknown;
  get(key: string): number | undefined;
  keys(): Iterable<string>;
}

const LINE_FEED = 10;
const COLLIDING = 'JudyHS, constant hash';

const BTree = sortedBtree.default;
const makers: Record<string, () => StringMap> = {
  JudySL: () => new JudySL<number>(),
  JudyHS: () => new JudyHS<number>(),
  [COLLIDING]: () => new JudyHS<number>(),
  Map: () => new Map<string, number>(),
  'sorted-btree': () => new BTree<string, number>(undefined, sortedBtree.simpleComparator),
};

/** A string of its own for each line: not a slice of a larger one, and with no hash cached. */
function newStrings(file: Buffer): string[] {
  const lines: string[] = [];
  for (let start = 0; start < file.length; ) {
    const end = file.indexOf(LINE_FEED, start);
    lines.push(file.toString('utf8', start, end));
    start = end + 1;
  }
  globalThis.gc?.();
  return lines;
}

function fill(map: StringMap, keys: string[]): number {
  for (let index = 0; index < keys.length; index++) map.set(keys[index], index);
  return 0;
}

function sumValues(map: StringMap, lookups: string[]): number {
  let sum = 0;
  for (let index = 0; index < lookups.length; index++) sum += map.get(lookups[index]) as number;
  return sum;
}

/** Keys with one hash come out in order, which keys with different hashes do not. */
function checkAllCollide(map: StringMap): void {
  const keys = [...map.keys()];
  if (keys.some((key, index) => index > 0 && key < keys[index - 1])) {
    throw new Error('the hash is not constant');
  }
}

const [name, keyFile, lookupFile, rounds] = process.argv.slice(2);
const holder: { structure?: StringMap } = {};
const times = new BestTimes();
let checksum = 0;

function round(): void {
  const map = makers[name]();
  holder.structure = map;
  const keys = newStrings(readFileSync(keyFile));
  times.take('set', keys.length, () => fill(map, keys));
  const lookups = newStrings(readFileSync(lookupFile));
  checksum = times.take('get', lookups.length, () => sumValues(map, lookups));
  if (name === COLLIDING) checkAllCollide(map);
}

// The package has no switch for this. Its hash ends with a multiplication, and nothing else has one.
if (name === COLLIDING) Math.imul = () => 0;
for (let left = Number(rounds); left > 0; left--) round();
const firstSet = times.first.set;
console.log(JSON.stringify({ ...times.best, firstSet, checksum, bytes: bytesHeld(holder) }));
