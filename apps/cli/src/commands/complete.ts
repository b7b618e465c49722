import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { addSpellingOptions, type SpellingOptions } from '../words/options.js';
import { printSpellings, spellingsWithPrefix } from '../words/spellings.js';

export function addComplete(program: Command): void {
  const command = program
    .command('complete')
    .summary('list the words that start with a prefix')
    .description('Prints the words that start with a prefix, in order, ignoring letter case.')
    .argument('<prefix>', 'how the words start');
  addSpellingOptions(command);
  addExamples(command, [
    ['complete anagra', 'Finish a word'],
    ['complete --names lond', 'With proper names too'],
  ]);
  command.action(runComplete);
}

function runComplete(prefix: string, options: SpellingOptions): void {
  printSpellings(spellingsWithPrefix(prefix, options), options.json);
}
