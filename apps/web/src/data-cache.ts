// The browser's cache of the data files that a person has used. The page fills and reads it, and the
// service worker brings it up to date for each new version.

/** Several sites may share one host, and so its caches. */
export const SCOPE = new URL('.', location.href).href;
export const DATA_CACHE = `wordkit data ${SCOPE}`;
