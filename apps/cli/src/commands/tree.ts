import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { addSpellingOptions } from '../words/options.js';
import { runTree } from './tree-run.js';

export function addTree(program: Command): void {
  const command = program
    .command('tree')
    .summary('draw the words under a prefix as a tree')
    .description(
      'Draws the words that start with a prefix as a tree, ignoring letter case. ' +
        'A fork that is not itself a word ends in an ellipsis.',
    )
    .argument('<prefix>', 'how the words start');
  addSpellingOptions(command);
  addExamples(command, [
    ['tree anagra', 'The words that grow from a stem'],
    ['tree -d words.txt ""', 'The whole of your own list'],
  ]);
  command.action(runTree);
}
