// Keeps the page itself for visits with no network. A new version is installed only if it arrives whole,
// with its own form of each data file that the person has used.
import { addPlugins, type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';
import { DATA_CACHE, SCOPE } from './data-cache.js';

/** TypeScript cannot have the types of a page and of a service worker in one project. */
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  skipWaiting(): Promise<void>;
  clients: { matchAll(options: { includeUncontrolled: true }): Promise<{ url: string }[]> };
  addEventListener(
    type: 'install' | 'activate' | 'message',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
};

/** In milliseconds. While one installation hangs, no other can start. */
const LONGEST_FETCH = { page: 20_000, data: 180_000 };
const OF_PAGE = /^(?!assets\/)|^assets\/index-|\.woff2$/;
const HASH = /-[\w-]{8}(?=\.\w+$)/;

const files = self.__WB_MANIFEST;
const dataFiles = files
  .filter(({ url }) => !OF_PAGE.test(url))
  .map(({ url, integrity }) => ({ url: new URL(url, SCOPE).href, integrity }));

addPlugins([
  {
    requestWillFetch: async ({ request }) =>
      request.mode === 'navigate' ? request : guarded(request, LONGEST_FETCH.page),
  },
]);
// Links often gain a query on their way, and the page reads none.
precacheAndRoute(
  files.filter(({ url }) => OF_PAGE.test(url)),
  { ignoreURLParametersMatching: [/./] },
);

self.addEventListener('install', (event) => event.waitUntil(renewData()));
self.addEventListener('activate', (event) => event.waitUntil(removeOldData()));
self.addEventListener('message', (event) => event.waitUntil(takeOver()));

/**
 * The request for a file with a checksum. It uses the browser's cache only if that has the right file, and
 * never writes to it, since a wrong answer there would break the page itself.
 */
async function guarded(request: Request, timeout: number): Promise<Request> {
  const fromCache = new Request(request, { cache: 'only-if-cached', mode: 'same-origin' });
  const cached = await fetch(fromCache.clone()).catch(() => undefined);
  if (cached?.ok) return fromCache;
  return new Request(request, { cache: 'no-store', signal: AbortSignal.timeout(timeout) });
}

/** A page asks for this as it opens, and then reloads. Any other that is open would lose its files. */
async function takeOver(): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  if (pages.filter(({ url }) => url.startsWith(SCOPE)).length <= 1) await self.skipWaiting();
}

/** Earlier versions kept the data in another cache, so all are looked through. */
async function renewData(): Promise<void> {
  const stored = await Promise.all((await caches.keys()).map(addressesIn));
  const used = new Set(stored.flat().map((url) => url.replace(HASH, '')));
  const cache = await caches.open(DATA_CACHE);
  for (const { url, integrity } of dataFiles) {
    if (!used.has(url.replace(HASH, '')) || (await cache.match(url))) continue;
    await cache.add(await guarded(new Request(url, { integrity }), LONGEST_FETCH.data));
  }
}

async function removeOldData(): Promise<void> {
  const cache = await caches.open(DATA_CACHE);
  for (const stored of await addressesIn(DATA_CACHE)) {
    if (!dataFiles.some(({ url }) => url === stored)) await cache.delete(stored);
  }
}

async function addressesIn(cacheName: string): Promise<string[]> {
  return (await (await caches.open(cacheName)).keys()).map(({ url }) => url);
}
