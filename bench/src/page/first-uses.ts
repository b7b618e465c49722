import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { figure } from '../figure.js';
import { root } from '../processes.js';
import type { Table } from '../table.js';
import { openEmpty, type Site } from './site.js';

/** An address that uses each feature, and something that the page shows once it has. */
const FEATURES = {
  'a theme': ['q=astronomer&about=sky', 'The closest to'],
  'a definition': ['define=goose', 'web-footed'],
  pseudonyms: ['q=Sarah+Mitchell&view=pseudonyms', 'Camille Thrash'],
  'known letters alone': ['pattern=d?rmit?ry', 'dormitory'],
  'a whole clue': ['clue=minor+panda+(5,5)', 'prima donna'],
  'Spanish, with its rarer words': ['q=Roma&lang=es&rare=1', 'amor'],
  'French, with its rarer words': ['q=Marie&lang=fr&rare=1', 'aimer'],
};

/** What each feature fetches, in a page that has only been opened. */
export async function firstUses({ url, visit }: Site): Promise<Table> {
  const rows: string[][] = [];
  for (const [name, [address, sign]] of Object.entries(FEATURES)) {
    const paths = await visit(async (page) => {
      await openEmpty(page, url);
      const fetched: string[] = [];
      page.on('request', (request) => fetched.push(request.url()));
      await page.goto(`${url}#${address}`);
      await page.locator('.offers, .senses, .rows').getByText(sign).first().waitFor();
      return fetched.flatMap((each) => (each.startsWith(url) ? each.slice(url.length) : []));
    });
    const sizes = paths.map(
      (path) => gzipSync(readFileSync(join(root, 'apps/web/dist', path))).length,
    );
    rows.push([name, figure(sizes.reduce((sum, size) => sum + size) / 1000)]);
  }
  return { id: 'page-first-uses', columns: ['First use of', 'KB, gzipped'], rows };
}
