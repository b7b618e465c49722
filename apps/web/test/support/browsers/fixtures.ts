import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { findProgram } from '../../../../../scripts/chromium.mjs';
import { startStaticHost } from '../static-host.js';
import { firefox } from './firefox.js';
import { watchPage } from './watch-page.js';
import { webkit } from './webkit.js';

export { expect };

export const BROWSERS = { Firefox: firefox, WebKit: webkit };

export const test = base.extend({
  otherBrowser: ['Firefox', { option: true }],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from it
  async host({}, use) {
    const host = await startStaticHost();
    watchPage(host);
    await use(host);
    host.stop();
  },

  /** An empty folder for all that the browser writes. Downloads go straight into it. */
  // biome-ignore lint/correctness/noEmptyPattern: as above
  async home({}, use) {
    const home = await mkdtemp(join(tmpdir(), 'wordkit-'));
    await use(home);
    await rm(home, { recursive: true, maxRetries: 5 });
  },

  /** The few actions that both drivers have: open, evaluate, click, type and press. */
  async tab({ otherBrowser, home }, use) {
    const { programs, drive } = BROWSERS[otherBrowser];
    const missing = programs.filter((name) => !findProgram(name));
    const reason = `needs ${missing.join(' and ')} on the PATH`;
    if (missing.length > 0 && process.env.WORDKIT_REQUIRE_DEBIAN) throw new Error(reason);
    base.skip(missing.length > 0, reason);

    // With no more than this, a browser finds neither the user's settings nor their desktop.
    const env = { PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: home, TMPDIR: home };
    await drive(programs.map(findProgram), env, use);
  },
});
