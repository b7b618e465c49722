import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { addManyWordsOptions, type ManyWordsOptions, printWords } from '../words/commonest.js';
import { findWords } from '../words/letter-search.js';
import { loadLists } from '../words/lists.js';
import { addComparisonOptions, type ComparisonOptions } from '../words/options.js';
import { prefixSearch, spellingsWithPrefix } from '../words/spellings.js';

export function addComplete(program: Command): void {
  const command = program
    .command('complete')
    .summary('list the words that start with a prefix')
    .description('Prints the words that start with a prefix, in order, ignoring letter case.')
    .argument('<prefix>', 'how the words start');
  addManyWordsOptions(command);
  addComparisonOptions(command);
  addExamples(command, [
    ['complete anagra', 'Finish a word'],
    ['complete --commonest -n 5 th', 'The five likeliest'],
    ['complete --names lond', 'With proper names too'],
    ['complete --letters --lang fr ele', 'Without typing accents'],
  ]);
  command.action(runComplete);
}

function runComplete(prefix: string, options: ComparisonOptions & ManyWordsOptions): void {
  const lists = loadLists(options);
  const found = findWords(prefix, options, {
    bySpelling: () => spellingsWithPrefix(prefix, lists, options.locale),
    byLetters: prefixSearch(lists),
    keyOf: ({ clean }) => clean(prefix),
  });
  printWords(found, lists, options);
}
