import { cleanText, compareLetters } from '@x/anagrams';
import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { printResult } from '../output.js';
import { letterRules } from '../words/letters.js';
import { addLanguage, addLetterOptions, type LetterOptions } from '../words/options.js';

interface CheckOptions extends LetterOptions {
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
  addLanguage(command, 'the rules for letters');
  addExamples(command, [
    ['check "Clint Eastwood" "Old West action"', 'Check an anagram'],
    ['check --lang es año ona', 'Treat ñ as a letter of its own'],
  ]);
  command.action(runCheck);
}

function runCheck(a: string, b: string, options: CheckOptions): void {
  const phrases = [a, b];
  const rules = letterRules(options);
  const empty = phrases.find((phrase) => cleanText(phrase, rules) === '');
  if (empty !== undefined) throw new Error(`the phrase ${JSON.stringify(empty)} has no letters`);
  const { added, unused } = compareLetters(a, b, rules);
  const leftOver = [unused, added];
  const reasons = leftOver.flatMap((letters, side) =>
    letters === '' ? [] : `${JSON.stringify(phrases[side])} has ${letters} left over`,
  );
  const anagrams = reasons.length === 0;
  const verdict = anagrams ? 'anagrams' : `not anagrams: ${reasons.join(', and ')}`;
  printResult(options.json, verdict, { anagrams, leftOver });
  if (!anagrams) process.exitCode = 1;
}
