import type { Command } from 'commander';
import { addExamples, wholeNumber } from '../arguments.js';
import { addSpellingOptions, type SpellingOptions } from '../words/options.js';
import { runSuggest } from './suggest-run.js';

export interface SuggestOptions extends SpellingOptions {
  number: number;
  distance: number;
}

export function addSuggest(program: Command): void {
  const command = program
    .command('suggest')
    .summary('suggest spellings for a word')
    .description(
      'Prints the listed words nearest to a word, likeliest first. An edit adds, drops or ' +
        'changes a character; one swap of neighbours also counts as a single edit.',
    )
    .argument('<word>', 'the word as you would spell it')
    .option('-n, --number <n>', 'the most suggestions', wholeNumber(1), 10)
    .option('--distance <n>', 'the most edits', wholeNumber(1, 9), 2);
  addSpellingOptions(command);
  addExamples(command, [
    ['suggest recieve', 'Correct a spelling'],
    ['suggest --distance 3 -n 5 nessasery', 'Look further, and show fewer'],
  ]);
  command.action(runSuggest);
}
