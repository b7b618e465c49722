import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { addLetterOptions, type LetterOptions } from '../words/options.js';
import { runCheck } from './check-run.js';

export interface CheckOptions extends LetterOptions {
  json?: boolean;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .summary('tell whether two phrases are anagrams')
    .description(
      'Tells whether two phrases have the same letters and, if not, which are left over. ' +
        'Exits with 0 if they are anagrams, and 1 if not.',
    )
    .argument('<a>', 'a phrase, in quotes if it has spaces')
    .argument('<b>', 'another')
    .option('--json', 'print JSON Lines');
  addLetterOptions(command);
  addExamples(command, [
    ['check "Clint Eastwood" "Old West action"', 'Check an anagram'],
    ['check --accents keep año ona', 'Treat ñ as a letter of its own'],
  ]);
  command.action(runCheck);
}
