import { define } from '@x/thesaurus-en/define';
import type { Command } from 'commander';
import { addExamples, wholeNumber } from '../arguments.js';
import { note, printResult } from '../output.js';

interface DefineOptions {
  number?: number;
  json?: boolean;
}

export function addDefine(program: Command): void {
  const command = program
    .command('define')
    .summary('say what an English word means')
    .description('Prints the senses of an English word or phrase, commonest first.')
    .argument('<word...>', 'a word in any form, a set phrase or a name')
    .option('-n, --number <n>', 'the most senses (default: all)', wholeNumber(1))
    .option('--json', 'print JSON Lines');
  addExamples(command, [
    ['define geese', 'The senses of "goose"'],
    ['define -n 1 prima donna', 'The commonest sense of a phrase'],
  ]);
  command.action((words: string[], options: DefineOptions) => runDefine(words.join(' '), options));
}

function runDefine(word: string, { number, json }: DefineOptions): void {
  if (word.trim() === '') throw new Error('the word to define is empty');
  const senses = define(word);
  if (senses.length === 0) note(`there is no definition of ${JSON.stringify(word)}`);
  for (const sense of senses.slice(0, number)) {
    printResult(json, `${sense.partOfSpeech}: ${sense.definition}`, sense);
  }
}
