import { WordList } from '@x/wordlist';
import type { Command } from 'commander';
import { addExamples, integer, regularExpression, wholeNumber } from '../arguments.js';
import { note, printResult } from '../output.js';
import { withCommas } from '../progress.js';
import { loadLists } from '../words/lists.js';
import { addListOptions, type ListOptions } from '../words/options.js';

interface PickOptions extends ListOptions {
  number: number;
  length?: number;
  match?: RegExp;
  seed?: number;
}

export function addPick(program: Command): void {
  const command = program
    .command('pick')
    .summary('pick words at random')
    .description('Prints distinct random words, each as likely as any other. Not for passwords.')
    .option('-n, --number <n>', 'how many words', wholeNumber(1), 1)
    .option('--length <n>', 'only words of this many characters', wholeNumber(1))
    .option('--match <regex>', 'only words that match, ignoring letter case', regularExpression)
    .option('--seed <n>', 'the same seed gives the same words', integer);
  addListOptions(command);
  addExamples(command, [
    ['pick -n 3 --level 20', 'Three common words'],
    ['pick --match "^[a-z]{5}$" --seed 20240229', 'A five-letter word of the day'],
  ]);
  command.action(runPick);
}

function runPick(options: PickOptions): void {
  const { number, length, match, seed, json } = options;
  const lists = loadLists(options);
  // In a union, a word that two files share is no likelier than any other.
  const union = lists.length === 1 ? lists[0] : WordList.from(wordsOf(lists));
  const words = union.pick(number, { length, match, seed });
  for (const word of words) printResult(json, word, { word });
  if (words.length === 0) note('no word qualifies');
  else if (words.length < number) note(`only ${withCommas(words.length)} to pick from`);
}

function* wordsOf(lists: WordList[]): Iterable<string> {
  for (const list of lists) yield* list;
}
