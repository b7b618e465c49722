import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { figure } from '../figure.js';
import { LONGEST_PHRASE } from '../phrases.js';
import { median, root } from '../processes.js';
import type { Table } from '../table.js';
import { atMost, under } from '../targets.js';
import { blocking } from './blocking.js';
import { firstUses } from './first-uses.js';
import { latencyOf } from './latency.js';
import { openEmpty, paste, type Site, withSite } from './site.js';
import { typing } from './typing.js';

const CANCELLATIONS = 5;
const MEGABITS_A_SECOND = 10;

export function run(): Promise<Table[]> {
  return withSite(async (site) => [
    await typing(site),
    await cancelling(site),
    await blocking(site),
    await loading(site),
    await firstUses(site),
  ]);
}

function cancelling({ url, visit }: Site): Promise<Table> {
  return visit(async (page) => {
    await openEmpty(page, url);
    let requests = 0;
    page.on('request', (request) => {
      if (request.url().startsWith('http')) requests++;
    });
    const after = async (earlier: string): Promise<number> => {
      const times = [];
      for (let round = 0; round < CANCELLATIONS; round++) {
        await paste(page, earlier);
        await page.waitForTimeout(1000);
        times.push(await latencyOf(page, () => paste(page, 'Clint Eastwood')));
      }
      return median(times);
    };
    const rows = [
      ['nothing', figure(await after('dormitory'))],
      ['a search of 1,000 letters', figure(await after(LONGEST_PHRASE))],
    ];
    return {
      id: 'page-cancelling',
      columns: ['What is running', 'To the results of "Clint Eastwood", ms'],
      rows,
      targets: [atMost('requests after the data has loaded', requests, 0)],
    };
  });
}

function loading({ url, visit }: Site): Promise<Table> {
  return visit(async (page) => {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 40,
      downloadThroughput: (MEGABITS_A_SECOND * 1e6) / 8,
      uploadThroughput: -1,
    });
    await page.goto(`${url}#q=Clint+Eastwood`, { waitUntil: 'commit' });
    const secondsUntil = async (selector: string): Promise<number> => {
      const time = await page.waitForFunction(
        (wanted) => document.querySelector(wanted) && performance.now(),
        selector,
      );
      return Number(await time.jsonValue()) / 1000;
    };
    const stages = [
      ["takes typing: the page's own script", 'index', await secondsUntil('#phrase')],
      ['shows anagrams: the engine and word lists', 'worker-en', await secondsUntil('.row')],
      [
        'has the whole language model',
        'model|triples',
        await secondsUntil('header:not(:has(progress))'),
      ],
    ] as const;
    return {
      id: 'page-loading',
      columns: [`First visit, at ${MEGABITS_A_SECOND} Mbit/s`, 'KB, gzipped', 'After, s'],
      rows: stages.map(([name, assets, seconds]) => [
        name,
        figure(kilobytesOf(assets)),
        figure(seconds),
      ]),
      targets: [
        under("the page's own script, KB", kilobytesOf('index'), 100),
        under('time to anagrams ÷ time to the model', stages[1][2] / stages[2][2], 1),
      ],
    };
  });
}

function kilobytesOf(assets: string): number {
  const folder = join(root, 'apps', 'web', 'dist', 'assets');
  return readdirSync(folder)
    .filter((name) => name.match(`^(${assets})-.*\\.(js|txt)$`))
    .reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length / 1000, 0);
}
