// Runs one trial in a process of its own, under Node's default heap limit: measure.js TRIAL COUNT
import { Judy1, JudyHS, JudyL, JudySL } from '@x/judy';
import { bytesHeld, scramble } from '../judy.js';
import { retainedBytes } from '../processes.js';

export interface Outcome {
  seconds: number;
  bytes: number;
  /** What was still held after 99% of the keys were deleted, in the trials that do so. */
  bytesLeft?: number;
}

interface AnyMap<K> {
  size: number;
  set(key: K, value: unknown): unknown;
  get(key: K): unknown;
  delete(key: K): boolean;
}

const [trial, countText] = process.argv.slice(2);
const count = Number(countText);
const holder: { structure?: unknown } = {};
let bytesWhenFull: number | undefined;

const textKey = (index: number): string => `https://example.com/item/${scramble(index)}`;

function fill<K>(
  map: AnyMap<K>,
  keyAt: (index: number) => K,
  valueAt: (index: number) => unknown = Number,
): AnyMap<K> {
  for (let index = 0; index < count; index++) map.set(keyAt(index), valueAt(index));
  for (let index = 0; index < count; index += 997) {
    if (map.get(keyAt(index)) !== valueAt(index)) throw new Error(`key ${index} lost its value`);
  }
  if (map.size !== count) throw new Error(`there are ${map.size} keys, not ${count}`);
  return map;
}

/** Leaves every hundredth key, so that no part of the tree empties by luck. */
function thinOut<K>(
  map: AnyMap<K>,
  keyAt: (index: number) => K,
  valueAt?: (index: number) => unknown,
): AnyMap<K> {
  const before = retainedBytes();
  fill(map, keyAt, valueAt);
  bytesWhenFull = retainedBytes() - before;
  for (let index = 0; index < count; index++) if (index % 100 !== 0) map.delete(keyAt(index));
  return map;
}

/** The outer array is part of the cost. */
function nest(makeInner: (index: number) => unknown): JudyL {
  const outer = new JudyL();
  for (let index = 0; index < count; index++) outer.set(index, makeInner(index));
  return outer;
}

function three<K>(
  map: AnyMap<K>,
  keyAt: (index: number) => K,
  index: number,
  value?: unknown,
): AnyMap<K> {
  for (let entry = 0; entry < 3; entry++) map.set(keyAt(3 * index + entry), value ?? entry);
  return map;
}

const shortKey = (index: number): string => scramble(index).toString(36);
const shared = {};

const trials = {
  'JudyL, consecutive keys': () => fill(new JudyL(), Number),
  'JudyL, random keys': () => fill(new JudyL(), scramble),
  'JudyL, object values': () => fill(new JudyL(), Number, () => shared),
  'JudyHS, URLs': () => fill(new JudyHS(), textKey),
  'nested Judy1': () =>
    nest((index) => new Judy1([0, 1, 2].map((key) => scramble(3 * index + key)))),
  'nested JudyL': () => nest((index) => three(new JudyL(), scramble, index)),
  'nested JudyL, object values': () => nest((index) => three(new JudyL(), scramble, index, shared)),
  'nested JudySL': () => nest((index) => three(new JudySL(), shortKey, index)),
  'nested JudyHS': () => nest((index) => three(new JudyHS(), shortKey, index)),
  'thinned JudyL, consecutive keys': () => thinOut(new JudyL(), Number),
  'thinned JudyL, random keys': () => thinOut(new JudyL(), scramble),
  'thinned JudyL, object values': () => thinOut(new JudyL(), scramble, () => shared),
  'thinned JudySL': () => thinOut(new JudySL(), textKey),
  'thinned JudyHS': () => thinOut(new JudyHS(), textKey),
};

export type Trial = keyof typeof trials;

function runTrial(): number {
  const start = performance.now();
  holder.structure = trials[trial as Trial]();
  return (performance.now() - start) / 1000;
}

const seconds = runTrial();
const bytes = bytesHeld(holder);
const outcome: Outcome = bytesWhenFull
  ? { seconds, bytes: bytesWhenFull, bytesLeft: bytes }
  : { seconds, bytes };
console.log(JSON.stringify(outcome));
