// How the tests and the benchmarks start Chromium.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** They need no network, so the browser has no cause to use one. */
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function findChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return process.env.CHROMIUM || folders.map((folder) => join(folder, 'chromium')).find(existsSync);
}

export function launchOptions() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Put chromium on your PATH, or set CHROMIUM to its path');
  return { executablePath, args: QUIET_FLAGS };
}
