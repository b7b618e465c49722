import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import {
  addLetterOptions,
  addListOptions,
  type LetterOptions,
  type ListOptions,
} from '../words/options.js';
import { runRack } from './rack-run.js';

export interface RackOptions extends ListOptions, LetterOptions {}

export function addRack(program: Command): void {
  const command = program
    .command('rack')
    .summary('list the words that some tiles can spell')
    .description('Prints the words that some or all of the tiles can spell, longest first.')
    .argument('<letters>', 'the tiles; ? is a blank');
  addListOptions(command);
  addLetterOptions(command);
  addExamples(command, [
    ['rack retains', 'Words from seven tiles'],
    ['rack --json "quiz??"', 'With two blanks, and the letters that they stand for'],
  ]);
  command.action(runRack);
}
