import { signal } from '@preact/signals';
import modelUrl from '@x/wordlist-en/model.txt?url';
import triplesUrl from '@x/wordlist-en/triples.txt?url';
import engineUrl from '../engine/worker.ts?worker&url';
import { Download } from './download.js';

declare const MODEL_BYTES: number;
declare const TRIPLES_BYTES: number;

/** The workers' script, which holds the word lists. */
export const engine = new Download('word list', engineUrl);
export const model = new Download('language model', modelUrl, MODEL_BYTES);
export const triples = new Download('language model', triplesUrl, TRIPLES_BYTES);
/** In the order of need, and one at a time, so that on a slow line the page works soonest. */
export const DOWNLOADS: readonly Download[] = [engine, model, triples];

export const worksOffline = signal(false);

/** Fetches what has not yet arrived, up to the first failure. */
export async function fetchAll(): Promise<void> {
  for (const download of DOWNLOADS) if (!(await download.fetch())) return;
  // Any sooner, and the service worker would fetch the same files beside the page.
  await keepForOffline();
}

async function keepForOffline(): Promise<void> {
  try {
    await navigator.serviceWorker.register('service-worker.js');
    await navigator.serviceWorker.ready;
    worksOffline.value = true;
  } catch {
    // Private windows and plain HTTP have no service workers. The page then makes no such promise.
  }
}
