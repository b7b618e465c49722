import { englishAnagrams } from '@x/anagrams/english';
import type { Page } from 'playwright-core';
import { figure } from '../figure.js';
import { median } from '../processes.js';
import type { Table } from '../table.js';
import { atMost } from '../targets.js';
import { latencyOf } from './latency.js';
import { openEmpty, type Site } from './site.js';

/** Of 13 to 20 letters, and none of them an example on the page. */
const PHRASES = [
  'Clint Eastwood',
  'William Shakespeare',
  'Alexander Graham Bell',
  'The Declaration of Love',
  'Christopher Columbus',
  'Ludwig van Beethoven',
];
const ROUNDS = 3;
/** About 80 words a minute. */
const KEY_MILLISECONDS = 150;

/** The milliseconds that each text took. */
type Times = Map<string, number>;

const PACES: Record<string, (page: Page, phrase: string, times: Times) => Promise<void>> = {
  async 'each key, once the last is answered'(page, phrase, times) {
    for (let length = 1; length <= phrase.length; length++) {
      const press = (): Promise<void> => page.keyboard.type(phrase[length - 1]);
      if (phrase[length - 1] === ' ') await press();
      else times.set(phrase.slice(0, length), await latencyOf(page, press));
    }
  },
  async 'the last key of unbroken typing'(page, phrase, times) {
    await page.keyboard.type(phrase.slice(0, -1), { delay: KEY_MILLISECONDS });
    times.set(phrase, await latencyOf(page, () => page.keyboard.type(phrase.slice(-1))));
  },
};

export async function typing(site: Site): Promise<Table> {
  const finder = englishAnagrams();
  const inNode = (text: string): number => {
    const times = Array.from({ length: 5 }, () => {
      const start = performance.now();
      finder.best(text, { maxResults: 20 });
      return performance.now() - start;
    });
    return median(times);
  };

  const table: Required<Omit<Table, 'chart'>> = {
    id: 'page-typing',
    columns: [
      'Timed',
      'Page, median ms',
      'Node, median ms',
      'Page, slowest ms',
      'Within 2 × Node + 100 ms',
    ],
    rows: [],
    targets: [],
  };
  for (const [pace, type] of Object.entries(PACES)) {
    const rounds: Times[] = Array.from({ length: ROUNDS }, () => new Map());
    for (const times of rounds)
      await site.visit(async (page) => {
        await openEmpty(page, site.url);
        for (const phrase of PHRASES) {
          await page.getByLabel('Phrase', { exact: true }).clear();
          await type(page, phrase, times);
        }
      });
    const texts = [...rounds[0].keys()];
    const shown = texts.map((text) => median(rounds.map((times) => times.get(text) as number)));
    const node = texts.map(inNode);
    const shares = shown.map((time, at) => time / (2 * node[at] + 100));
    table.rows.push([
      pace,
      ...[median(shown), median(node), Math.max(...shown)].map(figure),
      `${shares.filter((share) => share <= 1).length} of ${shares.length}`,
    ]);
    table.targets.push(atMost(`${pace}: worst ÷ (2 × Node + 100 ms)`, Math.max(...shares), 1));
  }
  return table;
}
