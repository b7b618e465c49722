// Measures one class in a process of its own: measure.js CLASS SIZE
import { Judy1, JudyHS, JudyL, JudySL } from '@x/judy';
import { BestTimes, bytesHeld, scramble } from '../judy.js';
import { urls } from '../judy-strings/workloads.js';

/** Times are nanoseconds a key. */
export interface LoadingFigures {
  insert: number;
  save: number;
  load: number;
  clone: number;
  /** Copying one buffer that is as large as the clone. */
  copy: number;
  storedBytes: number;
  loadedBytes: number;
}

interface Saved {
  size: number;
  toBytes(): Uint8Array;
  clone(): Saved;
}

interface Subject {
  insertAll(): Saved;
  fromBytes(bytes: Uint8Array): Saved;
}

const [name, size] = [process.argv[2], Number(process.argv[3])];
const ROUNDS = size > 1e6 ? 2 : 4;

function mapSubject<K>(
  Class: { new (): Saved & { set(key: K, value: number): unknown } } & Pick<Subject, 'fromBytes'>,
  keys: ArrayLike<K>,
): Subject {
  return {
    insertAll() {
      const map = new Class();
      for (let index = 0; index < keys.length; index++) map.set(keys[index], index);
      return map;
    },
    fromBytes: Class.fromBytes,
  };
}

function setSubject(keys: Uint32Array): Subject {
  return {
    insertAll() {
      const set = new Judy1();
      for (let index = 0; index < keys.length; index++) set.add(keys[index]);
      return set;
    },
    fromBytes: Judy1.fromBytes,
  };
}

const integers = (): Uint32Array => new Uint32Array(size).map((_, index) => scramble(index));
const subjects: Record<string, () => Subject> = {
  Judy1: () => setSubject(integers()),
  JudyL: () => mapSubject(JudyL<number>, integers()),
  JudySL: () => mapSubject(JudySL<number>, urls(size)),
  JudyHS: () => mapSubject(JudyHS<number>, urls(size)),
};

const subject = subjects[name]();
const times = new BestTimes();
const holder: { structure?: Saved } = {};

function timed<Result>(step: string, work: () => Result): Result {
  globalThis.gc?.();
  return times.take(step, size, work);
}

function round(): number {
  const inserted = timed('insert', subject.insertAll);
  const bytes = timed('save', () => inserted.toBytes());
  const loaded = timed('load', () => subject.fromBytes(bytes));
  holder.structure = timed('clone', () => loaded.clone());
  if (holder.structure.size !== size) throw new Error('keys were lost');
  return bytes.length;
}

let storedBytes = 0;
for (let left = ROUNDS; left > 0; left--) storedBytes = round();
const loadedBytes = bytesHeld(holder);
const buffer = new Uint8Array(loadedBytes).fill(1);
for (let left = ROUNDS; left > 0; left--) timed('copy', () => buffer.slice());
console.log(JSON.stringify({ ...times.best, storedBytes, loadedBytes }));
