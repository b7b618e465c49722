import { cleanText, parseLengths, parsePattern, splitClue } from '@x/anagrams';
import type { CrosswordNotice } from '@x/crossword';
import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { note } from '../output.js';
import {
  addCrosswordOptions,
  type CrosswordOptions,
  crosswordFor,
  printAnswers,
} from '../words/crossword.js';
import { lengthsOption } from '../words/lengths.js';
import { letterRules } from '../words/letters.js';
import { readWordFiles } from '../words/lists.js';

interface FillOptions extends CrosswordOptions {
  lengths?: number[];
}

export function addFill(program: Command): void {
  const command = program
    .command('fill')
    .summary('find the words and phrases that fit squares of a crossword')
    .description(
      'Prints the words and phrases that fit some squares, likeliest first. ' +
        'The English list has names, rare words and set phrases.',
    )
    .argument(
      '<pattern...>',
      'the squares, with ?, . or _ for each that is empty, and perhaps the lengths in brackets',
    )
    .addOption(lengthsOption())
    .option('--means <text>', 'a definition in English; what is close to it comes first');
  addCrosswordOptions(command);
  addExamples(command, [
    [`fill "p???a???n?" --lengths 5,5 --means "opera star"`, 'By a definition'],
    ['fill c... d.....', 'Two words'],
    ['fill --add-dict words.txt v___v____', 'With your own list, by its scores'],
  ]);
  command.action((pattern: string[], options: FillOptions) => runFill(pattern.join(' '), options));
}

function runFill(typed: string, options: FillOptions): void {
  const { means, number, lang } = options;
  const { text: pattern, enumeration } = splitClue(typed);
  if (enumeration && options.lengths) {
    throw new Error(`the lengths are given twice, as ${enumeration} and by --lengths`);
  }
  const lengths = enumeration ? parseLengths(enumeration) : options.lengths;
  if (means !== undefined && cleanText(means) === '') {
    throw new Error(`the definition ${JSON.stringify(means)} has no words`);
  }
  const onNotice = ({ code, message }: CrosswordNotice): void =>
    note(
      code === 'noThesaurus'
        ? `--means is for English, so it does nothing with --lang ${lang}`
        : message,
    );
  const crossword = crosswordFor(options, readWordFiles(options));
  const answers = crossword.fill(pattern, { lengths, means, limit: number, onNotice });
  printAnswers(answers, () => '', options);
  if (answers.length > 0) return;
  // A hyphen that was meant as an empty square shows here as a gap.
  const words = parsePattern(pattern, { ...letterRules(options), lengths });
  note(`no word or phrase fits "${words.join(' ')}" (${words.map((word) => [...word].length)})`);
}
