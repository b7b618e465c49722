// Keeps the build for visits with no network, but of the data only the languages in its address.
import { type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';

/** TypeScript cannot have the types of a page and of a service worker in one project. */
declare const self: EventTarget & {
  __WB_MANIFEST: PrecacheEntry[];
  skipWaiting(): Promise<void>;
};

const languages = new URL(location.href).searchParams.getAll('lang');

function isWanted({ url }: PrecacheEntry): boolean {
  const code = /\/(?:model|triples|worker-en)-/.test(url)
    ? 'en'
    : /\/words-([a-z]+)-/.exec(url)?.[1];
  return code === undefined || languages.includes(code);
}

// Links often gain a query on their way, and the page reads none.
precacheAndRoute(self.__WB_MANIFEST.filter(isWanted), { ignoreURLParametersMatching: [/./] });

// An open page holds all that it needs in memory, so a new version need not wait for it to close.
self.addEventListener('install', () => self.skipWaiting());
