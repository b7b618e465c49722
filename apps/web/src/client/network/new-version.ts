// Moving from this version of the page to a newer one. All but a word file is in the address, so little is lost.
import { signal } from '@preact/signals';
import { SCOPE } from '../../data-cache.js';
import { flushAddress, state } from '../../state/store.js';
import { transfer } from './transfer.js';

/** Its name changes with any file of the build. */
const MAIN_SCRIPT = /assets\/index-[\w-]+\.js/;
const RELOADED_FROM = 'wordkit reloaded from';

/** Whether the host is known to have a newer version. */
export const isOutdated = signal(false);

/** Asks the host for a newer version, and opens it unless that would lose a word file. Gives whether there is one. */
export async function followNewVersion(): Promise<boolean> {
  if (!(await hasNewVersion())) return false;
  isOutdated.value = true;
  if (!state.value.ownFile && isFirstReload()) await openNewVersion();
  return true;
}

export async function openNewVersion(): Promise<void> {
  // The service worker would serve this version again. If the network has gone meanwhile, it has to.
  if (await hasNewVersion()) await (await ownRegistration())?.unregister();
  flushAddress();
  location.reload();
}

/** A new version waits for the pages of the old one to close. For a page that has just opened, it need not. */
export async function takeWaitingVersion(): Promise<void> {
  const waiting = (await ownRegistration())?.waiting;
  if (!waiting || !navigator.serviceWorker.controller) return;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    flushAddress();
    location.reload();
  });
  waiting.postMessage('take over');
}

/** The service worker's script lists the build's files, and is the one file that it never answers for. */
async function hasNewVersion(): Promise<boolean> {
  const { status, content } = await transfer('service-worker.js', { isRetry: true });
  const newest = status === 200 ? (await content?.text())?.match(MAIN_SCRIPT)?.[0] : undefined;
  return newest !== undefined && !import.meta.url.endsWith(newest);
}

async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined);
  return registration?.scope === SCOPE ? registration : undefined;
}

/** A host that is halfway through an update may give this version again. */
function isFirstReload(): boolean {
  try {
    if (sessionStorage.getItem(RELOADED_FROM) === import.meta.url) return false;
    sessionStorage.setItem(RELOADED_FROM, import.meta.url);
    return true;
  } catch {
    return false;
  }
}
