import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { root } from './processes.js';
import { replaceTable, type Table, toMarkdown } from './table.js';

/** Each folder beside this file is a suite, and its `suite.ts` exports `run`. */
interface Suite {
  run(): Table[] | Promise<Table[]>;
}

const page = join(root, 'docs', 'benchmarks.md');
const suiteNames = readdirSync(new URL('.', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

async function runSuites(names: string[], { write }: { write?: boolean }): Promise<void> {
  for (const name of names.length > 0 ? names : suiteNames) {
    const suite: Suite = await import(`./${name}/suite.js`);
    for (const table of await suite.run()) {
      console.log(`### ${table.id}\n\n${toMarkdown(table)}\n`);
      if (write) writeFileSync(page, replaceTable(readFileSync(page, 'utf8'), table));
    }
  }
}

await program
  .name('pnpm bench')
  .addArgument(new Argument('[suite...]', 'all of them by default').choices(suiteNames))
  .option('--write', 'also rewrite the tables in docs/benchmarks.md')
  .action(runSuites)
  .parseAsync();
