import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { runSort } from './sort-run.js';

export interface SortOptions {
  unique?: boolean;
  reverse?: boolean;
  numeric?: boolean;
}

export function addSort(program: Command): void {
  const command = program
    .command('sort')
    .summary('sort lines')
    .description('Prints the lines in the order of their bytes, as LC_ALL=C sort does.')
    .argument('[file...]', 'files to read; - or none for standard input')
    .option('-u, --unique', 'print only the first of equal lines')
    .option('-r, --reverse', 'print the greatest first')
    .option('-n, --numeric', 'each line is a whole number from 0 to 2^64 - 1');
  addExamples(command, [
    ['sort --unique a.txt b.txt', 'Merge two lists'],
    ['sort --numeric --reverse ids.txt', 'The largest numbers first'],
  ]);
  command.action(runSort);
}
