import { computed, signal } from '@preact/signals';
import type { LanguageCode } from '@x/languages';
import { language } from '../state/store.js';

const kept = signal<readonly string[]>([]);
export const worksOffline = computed(() => kept.value.includes(language.value));

let last: Promise<unknown> = Promise.resolve();

/** Has the service worker store the page with this language, beside those that it has. */
export function keepForOffline(code: LanguageCode): Promise<unknown> {
  // Private windows and plain HTTP have no service workers. The page then makes no such promise.
  last = last.then(() => register(code)).catch(() => {});
  return last;
}

/** The languages are in the worker's address, so that its updates keep the same ones. */
async function register(code: LanguageCode): Promise<void> {
  const { serviceWorker } = navigator;
  const scope = new URL('.', location.href).href;
  const before = await serviceWorker.getRegistration();
  const script = before?.scope === scope ? before.active?.scriptURL : undefined;
  const codes = new Set([...new URL(script ?? scope).searchParams.getAll('lang'), code]);
  const query = new URLSearchParams([...codes].map((each) => ['lang', each]));
  const { installing, waiting, active } = await serviceWorker.register(
    `service-worker.js?${query}`,
  );
  if (await activates(installing ?? waiting ?? active)) kept.value = [...codes];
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
