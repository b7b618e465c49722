import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fromDebian, retainedBytes, root, runIsolated, scratch } from './processes.js';

/** Required, because its types and Node disagree on what its default export is when imported. */
export const sortedBtree: typeof import('sorted-btree') = createRequire(import.meta.url)(
  'sorted-btree',
);

/** A function, since loading it takes memory that the other suites should not count. */
export function roaringWasm(): typeof import('roaring-wasm') {
  return createRequire(import.meta.url)('roaring-wasm');
}

/** What the Judy suites measure of one structure. Times are nanoseconds an operation. */
export interface Figures {
  set: number;
  /** `set` in a process's first build, before the code is compiled or any memory is reused. */
  firstSet: number;
  get: number;
  bytes: number;
  /** The sum of what the lookups gave, which shows that every structure did the same work. */
  checksum: number;
}

/** The files that every structure reads its keys from. */
export interface Workload {
  keys: string;
  lookups: string;
}

/** Compiles the libJudy driver, and gives its path. */
export function compileDriver(): string {
  fromDebian('/usr/include/Judy.h', 'libjudy-dev');
  const driver = scratch('libjudy');
  const source = join(root, 'bench', 'c', 'libjudy.c');
  execFileSync(fromDebian('/usr/bin/gcc', 'gcc'), ['-O2', '-o', driver, source, '-lJudy']);
  return driver;
}

/** How to measure several structures on one workload. */
export interface Contest {
  driver: string;
  /** The module that measures a JavaScript structure. */
  measure: URL;
  workload: Workload;
  /** Processes for each structure. They take turns, so a noisy minute hurts all alike. */
  passes: number;
  /** Times that each process builds and reads its structure. */
  rounds: number;
}

const LIBJUDY = 'libJudy ';

function measureOnce({ driver, measure, workload, rounds }: Contest, structure: string): Figures {
  const args = [structure.replace(LIBJUDY, ''), workload.keys, workload.lookups, String(rounds)];
  if (!structure.startsWith(LIBJUDY)) return runIsolated(measure, args);
  return JSON.parse(execFileSync(driver, args, { encoding: 'utf8' })) as Figures;
}

/** The best figures of each structure. A name such as "libJudy JudyL" goes to the C driver. */
export function compare<Result extends Figures>(
  contest: Contest,
  structures: string[],
): Record<string, Result> {
  return bestInTurns(structures, contest.passes, (name) => measureOnce(contest, name) as Result);
}

/** The least of each figure over several passes. It fails unless all the checksums agree. */
export function bestInTurns<Result extends { checksum: number }>(
  structures: string[],
  passes: number,
  measure: (structure: string) => Result,
): Record<string, Result> {
  const best: Record<string, Record<string, number>> = {};
  const checksums = new Set<number>();
  for (let pass = 0; pass < passes; pass++) {
    for (const structure of structures) {
      const figures = measure(structure);
      checksums.add(figures.checksum);
      best[structure] ??= {};
      for (const [name, value] of Object.entries(figures)) keepLeast(best[structure], name, value);
    }
  }
  if (checksums.size > 1) throw new Error(`${structures.join(', ')} gave different answers`);
  return best as Record<string, unknown> as Record<string, Result>;
}

function keepLeast(least: Record<string, number>, name: string, value: number): void {
  least[name] = Math.min(least[name] ?? value, value);
}

/** The nanoseconds an operation that each named piece of work took at best, and at first. */
export class BestTimes {
  readonly best: Record<string, number> = {};
  readonly first: Record<string, number> = {};

  /** Times work of `count` operations, and passes on its result. */
  take<Result>(name: string, count: number, work: () => Result): Result {
    const start = performance.now();
    const result = work();
    const time = ((performance.now() - start) * 1e6) / count;
    this.first[name] ??= time;
    keepLeast(this.best, name, time);
    return result;
  }
}

/** The bytes that are given back when the structure in `holder` is dropped. */
export function bytesHeld(holder: { structure?: unknown }): number {
  const before = retainedBytes();
  holder.structure = undefined;
  return before - retainedBytes();
}

/** A seeded source of 32-bit words (mulberry32). */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (mixed ^ (mixed >>> 14)) >>> 0;
  };
}

/** A random-looking 32-bit word for each index, and never the same for two (MurmurHash3's mixer). */
export function scramble(index: number): number {
  let mixed = Math.imul(index ^ (index >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 16)) >>> 0;
}
