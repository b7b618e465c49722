import { type Command, InvalidArgumentError } from 'commander';
import { addExamples, integer, wholeNumber } from '../arguments.js';
import { addListOptions, type ListOptions } from '../words/options.js';
import { runPick } from './pick-run.js';

export interface PickOptions extends ListOptions {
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

function regularExpression(source: string): RegExp {
  try {
    return new RegExp(source.normalize('NFC'), 'iu');
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}
