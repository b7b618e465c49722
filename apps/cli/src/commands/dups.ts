import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { runDups } from './dups-run.js';

export interface DupsOptions {
  unique?: boolean;
}

export function addDups(program: Command): void {
  const command = program
    .command('dups')
    .summary('find repeated lines')
    .description(
      'Prints each repeated line as "first line number:this line number:text". ' +
        'Line numbers run on from one file to the next.',
    )
    .argument('[file...]', 'files to read; - or none for standard input')
    .option('-u, --unique', 'print each line once instead, where it first comes');
  addExamples(command, [
    ['dups words.txt', 'Where a list repeats itself'],
    ['dups --unique old.txt new.txt', 'Merge two lists and keep their order'],
  ]);
  command.action(runDups);
}
