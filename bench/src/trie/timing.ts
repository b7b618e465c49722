import { Bench } from 'tinybench';

/** The best time for one operation, and how many words a pass found, which all must agree on. */
export interface Timing {
  nanoseconds: number;
  found: number;
}

const LEAST_PASSES = 2;
const LEAST_MILLISECONDS = 400;

export function time(operations: number, pass: () => number): Timing {
  globalThis.gc?.();
  let found = 0;
  const bench = new Bench({
    time: LEAST_MILLISECONDS,
    iterations: LEAST_PASSES,
    warmup: false,
    throws: true,
  });
  const [task] = bench
    .add('pass', () => {
      found = pass();
    })
    .runSync();
  return { nanoseconds: ((task.result?.latency.min ?? Number.NaN) * 1e6) / operations, found };
}

export function timeQueries(queries: string[], count: (query: string) => number): Timing {
  return time(queries.length, () => queries.reduce((sum, query) => sum + count(query), 0));
}
