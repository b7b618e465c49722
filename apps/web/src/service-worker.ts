// Keeps the whole build for visits with no network.
import { type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';

/** TypeScript cannot have the types of a page and of a service worker in one project. */
declare const self: EventTarget & {
  __WB_MANIFEST: PrecacheEntry[];
  skipWaiting(): Promise<void>;
};

// Links often gain a query on their way, and the page reads none.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });

// An open page holds all that it needs in memory, so a new version need not wait for it to close.
self.addEventListener('install', () => self.skipWaiting());
