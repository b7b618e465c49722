import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { addSpellingOptions } from '../words/options.js';
import { runHas } from './has-run.js';

export function addHas(program: Command): void {
  const command = program
    .command('has')
    .summary('tell whether words are in the list')
    .description(
      'Prints each word that is in the list, as the list spells it, and notes the others. ' +
        'Letter case is ignored, but accents count. Exits with 1 if none is there.',
    )
    .argument('<word...>', 'the words to look up');
  addSpellingOptions(command);
  addExamples(command, [
    ['has colour color', 'Look up two words'],
    ['has --dialect american colour', 'Check a spelling'],
  ]);
  command.action(runHas);
}
