import { cleanText, pseudonyms } from '@x/anagrams';
import { personalNames } from '@x/wordlist-en/personal-names';
import type { Command } from 'commander';
import { addExamples, wholeNumber } from '../arguments.js';
import { note, printResult } from '../output.js';
import { letterRules } from '../words/letters.js';
import { addLetterOptions, type LetterOptions } from '../words/options.js';

interface PseudonymOptions extends LetterOptions {
  number?: number;
  json?: boolean;
}

export function addPseudonym(program: Command): void {
  const command = program
    .command('pseudonym')
    .summary('find another name with the letters of a name')
    .description(
      'Prints the anagrams of a name that are a first name and a surname, the most ordinary first. ' +
        'If there are none, it offers some with a middle initial.',
    )
    .argument('<name...>', 'the name, of which only letters and digits count')
    .option('-n, --number <n>', 'the most results (default: 20)', wholeNumber(1))
    .option('--json', 'print JSON Lines');
  addLetterOptions(command);
  addExamples(command, [
    ['pseudonym Sarah Mitchell', 'Pen names'],
    ['pseudonym --accents expand Anna Köhler', 'With ö as oe'],
  ]);
  command.action((name: string[], options: PseudonymOptions) =>
    runPseudonym(name.join(' '), options),
  );
}

function runPseudonym(name: string, options: PseudonymOptions): void {
  const { number, json } = options;
  const rules = letterRules(options);
  if (cleanText(name, rules) === '')
    throw new Error(`the name ${JSON.stringify(name)} has no letters`);
  const found = pseudonyms(name, personalNames(), { ...rules, maxResults: number });
  for (const pseudonym of found) printResult(json, pseudonym.words.join(' '), pseudonym);
  if (found.length === 0)
    note('no first name and surname have these letters, even with a middle initial');
  else if (found[0].initial)
    note('no first name and surname have all the letters, so these have a middle initial');
}
