import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { addSpellingOptions } from '../words/options.js';
import { runMatch } from './match-run.js';

export function addMatch(program: Command): void {
  const command = program
    .command('match')
    .summary('list the words that match a wildcard pattern')
    .description(
      'Prints the words that match a pattern as a whole, in order, ignoring letter case. ' +
        'Quote the pattern, or the shell will expand it.',
    )
    .argument('<pattern>', '? is one character, * any run of them, and \\ escapes');
  addSpellingOptions(command);
  addExamples(command, [
    ['match "c?o?s??rd"', 'Fill in a crossword'],
    ['match "*ology"', 'Words with an ending'],
  ]);
  command.action(runMatch);
}
