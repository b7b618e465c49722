import { writeFileSync } from 'node:fs';
import { english } from '@x/wordlist-en';
import type { Page } from 'playwright-core';
import { figure } from '../figure.js';
import { LONGEST_PHRASE } from '../phrases.js';
import { scratch } from '../processes.js';
import type { Table } from '../table.js';
import { atMost } from '../targets.js';
import { openEmpty, paste, type Site } from './site.js';

declare const window: Window & { longTasks: number[] };

const idle = (page: Page): Promise<void> =>
  page.locator('[aria-label=Anagrams][aria-busy=false] li').first().waitFor();
const click = (page: Page, text: string): Promise<void> => page.click(`button:text-is("${text}")`);

const STEPS: Record<string, (page: Page, url: string) => Promise<void>> = {
  'opening the page and loading its data': openEmpty,
  async 'typing a name'(page) {
    await page.keyboard.type('William Shakespeare', { delay: 150 });
    await idle(page);
  },
  async 'showing the best 500'(page) {
    while ((await page.locator('button.more').count()) > 0) {
      await page.click('button.more');
      await idle(page);
    }
  },
  async 'scrolling and jumping among billions'(page) {
    await paste(page, 'Ada Hyacinth Melton-Houghton');
    await page.click('.segments label:has-text("All")');
    await page.locator('.total:not(.unknown)').waitFor();
    for (let jump = 0; jump < 5; jump++) {
      await page.press('[type=range]', 'PageUp');
      await page.hover('.scroller');
      for (let turn = 0; turn < 20; turn++) await page.mouse.wheel(0, 500);
      await idle(page);
    }
  },
  async 'saving 100,000 anagrams'(page) {
    await Promise.all([page.waitForEvent('download'), click(page, 'Save as CSV')]);
  },
  async 'a phrase of 1,000 letters, its animation and its picture'(page) {
    await page.click('.segments label:has-text("Best")');
    await paste(page, LONGEST_PHRASE);
    await idle(page);
    await page.click('.row');
    await page.waitForTimeout(3000);
    await Promise.all([page.waitForEvent('download'), click(page, 'Save picture')]);
    await page.keyboard.press('Escape');
    await paste(page, 'dormitory');
  },
  async 'reading a large word file'(page) {
    await click(page, 'Words');
    const path = scratch('page-words.txt');
    writeFileSync(path, english({ level: 70 }).toString());
    await page.setInputFiles('[type=file]', path);
    await page.locator('.report').waitFor();
    await idle(page);
  },
};

/** The browser reports each task of the main thread that takes 50 ms or more. */
export function blocking({ url, visit }: Site): Promise<Table> {
  return visit(async (page) => {
    await page.addInitScript(() => {
      window.longTasks = [];
      new PerformanceObserver((list) => {
        window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
      }).observe({ type: 'longtask' });
    });
    const takeTasks = async (): Promise<number[]> => {
      await page.waitForTimeout(500);
      return page.evaluate(() => window.longTasks.splice(0));
    };
    const results: [name: string, tasks: number[]][] = [];
    for (const [name, step] of Object.entries(STEPS)) {
      await step(page, url);
      results.push([name, await takeTasks()]);
    }

    await page.evaluate(() =>
      setTimeout(() => {
        for (const end = performance.now() + 60; performance.now() < end; );
      }),
    );
    if ((await takeTasks()).length === 0) throw new Error('the browser reports no long tasks');
    return {
      id: 'page-blocking',
      columns: ['Main thread', 'Tasks of 50 ms or more', 'Longest, ms'],
      rows: results.map(([name, tasks]) => [
        name,
        String(tasks.length),
        tasks.length > 0 ? figure(Math.max(...tasks)) : '',
      ]),
      targets: results.map(([name, tasks]) => atMost(`${name}: long tasks`, tasks.length, 0)),
    };
  });
}
