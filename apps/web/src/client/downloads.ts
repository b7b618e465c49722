import wordLists from 'virtual:word-lists';
import { computed } from '@preact/signals';
import { PAGE_TEXTS } from '@x/languages';
import modelUrl from '@x/wordlist-en/model.txt?url';
import triplesUrl from '@x/wordlist-en/triples.txt?url';
import bareEngineUrl from '../engine/worker-bare.ts?worker&url';
import englishEngineUrl from '../engine/worker-en.ts?worker&url';
import { language } from '../state/store.js';
import { Download } from './download.js';
import { keepForOffline } from './offline.js';

declare const MODEL_BYTES: number;
declare const TRIPLES_BYTES: number;

export const model = new Download('language model', modelUrl, MODEL_BYTES);
export const triples = new Download('language model', triplesUrl, TRIPLES_BYTES);
const bareEngine = new Download('search engine', bareEngineUrl);

/** The workers' script comes first. That for English holds its word lists. */
const BY_LANGUAGE: Record<string, readonly Download[]> = {
  en: [new Download('word list', englishEngineUrl), model, triples],
};
for (const { code, files } of wordLists) {
  const name = `${PAGE_TEXTS[code].englishName} word list`;
  BY_LANGUAGE[code] = [bareEngine, ...files.map(({ url, size }) => new Download(name, url, size))];
}

/** What the language in use needs, in the order of need. */
export const downloads = computed(() => BY_LANGUAGE[language.value]);
export const engine = computed(() => downloads.value[0]);

/** Fetches what has not yet arrived, one at a time, so that on a slow line the page works soonest. */
export async function fetchAll(): Promise<void> {
  const code = language.peek();
  for (const download of BY_LANGUAGE[code]) {
    if (!(await download.fetch()) || language.peek() !== code) return;
  }
  // Any sooner, and the service worker would fetch the same files beside the page.
  await keepForOffline(code);
}
