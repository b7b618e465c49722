import { test as base, expect } from '@playwright/test';
import { findChromium, launchOptions } from '../../../../scripts/chromium.mjs';
import { App } from './app.js';
import { startStaticHost } from './static-host.js';

export { expect };

const usesChromium = Boolean(findChromium() || process.env.WORDKIT_REQUIRE_DEBIAN);

export const test = base.extend({
  launchOptions: [usesChromium ? launchOptions() : {}, { scope: 'worker' }],

  // In a worker's fixture, a skip would report every later test as passed.
  skipWithoutChromium: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from it
    async ({}, use) => {
      base.skip(!usesChromium, 'needs Chromium');
      await use(undefined);
    },
    { auto: true },
  ],

  /** Fails the test if the page throws, breaks its own security policy, or calls another host. */
  async app({ page, context }, use) {
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('dialog', (dialog) => faults.push(`a dialog: ${dialog.message()}`));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    const app = new App(page);
    context.on('request', (request) => {
      if (request.url().startsWith('blob:')) return;
      app.requests.push(request.url());
      if (new URL(request.url()).hostname !== '127.0.0.1') faults.push(request.url());
    });
    await use(app);
    expect(faults).toEqual([]);
  },

  // biome-ignore lint/correctness/noEmptyPattern: as above
  async host({}, use) {
    const host = await startStaticHost();
    await use(host);
    host.stop();
  },
});
