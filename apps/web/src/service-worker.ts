// Keeps the whole build for visits with no network.
import { addPlugins, type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';
import { ISOLATION_HEADERS } from './isolation.js';

/** TypeScript cannot have the types of a page and of a service worker in one project. */
declare const self: EventTarget & {
  __WB_MANIFEST: PrecacheEntry[];
  skipWaiting(): Promise<void>;
};

// GitHub Pages sends no headers of ours, so from the second visit on they are added here.
addPlugins([
  {
    async handlerWillRespond({ response }): Promise<Response> {
      const headers = { ...Object.fromEntries(response.headers), ...ISOLATION_HEADERS };
      return new Response(response.body, { status: response.status, headers });
    },
  },
]);

// Links often gain a query on their way, and the page reads none.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });

// An open page holds all that it needs in memory, so a new version need not wait for it to close.
self.addEventListener('install', () => self.skipWaiting());
