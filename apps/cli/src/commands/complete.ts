import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { addManyWordsOptions, type ManyWordsOptions, printWords } from '../words/commonest.js';
import { loadLists } from '../words/lists.js';
import { addSpellingOptions, type SpellingOptions } from '../words/options.js';
import { allSpellings, spellingsWithPrefix } from '../words/spellings.js';

export function addComplete(program: Command): void {
  const command = program
    .command('complete')
    .summary('list the words that start with a prefix')
    .description('Prints the words that start with a prefix, in order, ignoring letter case.')
    .argument('<prefix>', 'how the words start');
  addManyWordsOptions(command);
  addSpellingOptions(command);
  addExamples(command, [
    ['complete anagra', 'Finish a word'],
    ['complete --commonest -n 5 th', 'The five likeliest'],
    ['complete --names lond', 'With proper names too'],
  ]);
  command.action(runComplete);
}

function runComplete(prefix: string, options: SpellingOptions & ManyWordsOptions): void {
  const lists = loadLists(options);
  printWords(allSpellings(spellingsWithPrefix(prefix, lists, options.locale)), lists, options);
}
