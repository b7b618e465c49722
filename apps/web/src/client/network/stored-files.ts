// Private windows and plain HTTP may have no caches, and any cache may be full.
import { DATA_CACHE } from '../../data-cache.js';

/** Changes are made in turn, so that a file that is stored and then removed stays removed. */
let last: Promise<unknown> = Promise.resolve();

export async function isStored(url: string): Promise<boolean> {
  return (await find(url)) !== undefined;
}

export async function readStored(url: string): Promise<Blob | undefined> {
  return (await find(url))?.blob().catch(() => undefined);
}

/** Whether it could be stored. */
export function store(url: string, content: Blob): Promise<boolean> {
  return changeCache((cache) => cache.put(url, new Response(content)));
}

export function removeStored(url: string): void {
  void changeCache((cache) => cache.delete(url));
}

async function find(url: string): Promise<Response | undefined> {
  try {
    return await caches.match(url, { cacheName: DATA_CACHE });
  } catch {
    return undefined;
  }
}

function changeCache(task: (cache: Cache) => Promise<unknown>): Promise<boolean> {
  const isDone = last
    .then(() => caches.open(DATA_CACHE))
    .then(task)
    .then(
      () => true,
      () => false,
    );
  last = isDone;
  return isDone;
}
