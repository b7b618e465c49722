// Times fuzzy searches in workers that all read one SharedArrayBuffer. This file is the worker too.

import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { FrozenTrie } from '@x/trie';

const PASSES = 3;

/** Searches a second, at best, when this many workers share the queries; and what they found. */
export async function searchInWorkers(
  bytes: Uint8Array,
  queries: string[],
  count: number,
): Promise<{ rate: number; found: number }> {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  const workers = Array.from(
    { length: count },
    () => new Worker(new URL(import.meta.url), { workerData: shared }),
  );
  let rate = 0;
  let found = 0;
  for (let pass = 0; pass < PASSES; pass++) {
    const start = performance.now();
    const replies = workers.map((worker, place) => {
      worker.postMessage(queries.filter((_, index) => index % count === place));
      return once(worker, 'message');
    });
    found = (await Promise.all(replies)).reduce((sum, [part]) => sum + part, 0);
    rate = Math.max(rate, (queries.length * 1000) / (performance.now() - start));
  }
  await Promise.all(workers.map((worker) => worker.terminate()));
  return { rate, found };
}

if (parentPort) {
  const port = parentPort;
  const trie = FrozenTrie.fromBytes(workerData);
  port.on('message', (queries: string[]) => {
    port.postMessage(queries.reduce((sum, word) => sum + trie.fuzzy(word, 2).length, 0));
  });
}
