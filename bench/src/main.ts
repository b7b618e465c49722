import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { drawChart } from './chart.js';
import { root } from './processes.js';
import { replaceTable, type Table, toMarkdown } from './table.js';
import { showTargets } from './targets.js';

/** Each folder beside this file is a suite, and its `suite.ts` exports `run`. */
interface Suite {
  run(): Table[] | Promise<Table[]>;
}

const page = join(root, 'docs', 'benchmarks.md');
const suiteNames = readdirSync(new URL('.', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

function writeToDocs(table: Table): void {
  writeFileSync(page, replaceTable(readFileSync(page, 'utf8'), table));
  execFileSync(join(root, 'node_modules', '.bin', 'biome'), ['format', '--write', page], {
    stdio: 'ignore',
  });
  if (table.chart)
    writeFileSync(join(root, 'docs', 'charts', `${table.id}.svg`), drawChart(table.chart));
}

async function runSuites(names: string[], { write }: { write?: boolean }): Promise<void> {
  for (const name of names.length > 0 ? names : suiteNames) {
    const suite: Suite = await import(`./${name}/suite.js`);
    for (const table of await suite.run()) {
      console.log(`### ${table.id}\n\n${toMarkdown(table)}\n`);
      if (table.targets) console.log(`${showTargets(table.targets)}\n`);
      if (write) writeToDocs(table);
    }
  }
}

await program
  .name('pnpm bench')
  .addArgument(new Argument('[suite...]', 'all of them by default').choices(suiteNames))
  .option('--write', 'also rewrite the tables in docs/benchmarks.md')
  .action(runSuites)
  .parseAsync();
