// The copy for visits with no network: the service worker keeps the page itself, and each download its own file.
import { computed, effect, signal } from '@preact/signals';
import { LANGUAGE_CODES, type LanguageCode } from '@x/languages';
import { Resource } from '../reactive.js';
import type { Download } from './download.js';
import { downloads, essentialsOf, failedDownload } from './downloads.js';
import { ALL_DOWNLOADS } from './files.js';
import { isStored } from './stored-files.js';

/** In milliseconds. Each later wait is twice as long. */
const FIRST_WAIT = 5000;

/** Nothing while that is not known, or where the browser has no service workers. */
const hasPage = signal<boolean | undefined>(undefined);

export const offlineCopy = computed((): 'saved' | 'failed' | undefined => {
  if (hasPage.value === undefined) return undefined;
  if (!hasPage.value || unstored().length > 0) return 'failed';
  return downloads.value.every((each) => each.isStored.value) ? 'saved' : undefined;
});

/** When a language's words cannot be had, the languages that can. */
export const storedLanguages = new Resource(
  () => failedDownload.value,
  async (): Promise<LanguageCode[]> => {
    const hasAll = async (lang: LanguageCode): Promise<boolean> =>
      (await Promise.all(essentialsOf(lang).map(({ url }) => isStored(url)))).every(Boolean);
    const answers = await Promise.all(LANGUAGE_CODES.map(hasAll));
    return LANGUAGE_CODES.filter((_, at) => answers[at]);
  },
);

/** Saves the copy once the downloads have left the line free, and tries again for as long as that fails. */
export function keepForOffline(): void {
  const hasData = computed(() => downloads.value.every(({ content }) => content.value));
  hasData.subscribe((isReady) => isReady && void saveCopy());
  addEventListener('online', () => offlineCopy.value === 'failed' && saveCopy());

  const round = signal(0);
  effect(() => {
    if (offlineCopy.value !== 'failed') return undefined;
    const again = (): unknown => saveCopy().then(() => round.value++);
    const timer = setTimeout(again, FIRST_WAIT * 2 ** round.value);
    return () => clearTimeout(timer);
  });
}

export async function saveCopy(): Promise<void> {
  await Promise.all(unstored().map((each) => each.store()));
  try {
    // Private windows and plain HTTP have no service workers. The page then makes no such promise.
    const registration = await navigator.serviceWorker?.register('service-worker.js');
    if (!registration) return;
    const { active, waiting, installing } = registration;
    hasPage.value = await activates(active ?? waiting ?? installing);
  } catch {
    // With no network, there may be one already.
    hasPage.value = Boolean(navigator.serviceWorker.controller);
  }
}

function unstored(): Download[] {
  return ALL_DOWNLOADS.filter((each) => each.isStored.value === false);
}

function activates(worker: ServiceWorker | null): Promise<boolean> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!worker || worker.state === 'redundant') resolve(false);
      else if (worker.state === 'activated') resolve(true);
    };
    worker?.addEventListener('statechange', check);
    check();
  });
}
