import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

/** The check needs no network, so the browser has no cause to use one. */
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function chromiumOnPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return folders.map((folder) => join(folder, 'chromium')).find(existsSync);
}

export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM || chromiumOnPath();
  if (!executablePath) throw new Error('Put chromium on your PATH, or set CHROMIUM to its path');
  return chromium.launch({ executablePath, args: QUIET_FLAGS });
}
