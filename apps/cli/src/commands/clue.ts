import type { Device, Solution } from '@x/crossword';
import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { note } from '../output.js';
import {
  addCrosswordOptions,
  type CrosswordOptions,
  crosswordFor,
  printAnswers,
} from '../words/crossword.js';
import { readWordFiles } from '../words/lists.js';

interface ClueOptions extends CrosswordOptions {
  pattern?: string;
}

const REASONS: Record<Device, string> = {
  anagram: 'anagram of',
  hidden: 'hidden in',
  reversed: 'reversed in',
};

export function addClue(program: Command): void {
  const command = program
    .command('clue')
    .summary('solve a crossword clue that is an anagram or a hidden word')
    .description(
      'Prints the answers that some words of a clue are an anagram of, or that hide in it, likeliest first. ' +
        'The English list has names, rare words and set phrases. For any other kind of clue, see fill.',
    )
    .argument('<clue...>', 'the clue as it is printed, with its lengths at the end')
    .option('--pattern <text>', 'the squares of the grid, with ?, . or _ for each that is empty');
  addCrosswordOptions(command);
  addExamples(command, [
    ['clue "Dirty room reworked as a place to sleep (9)"', 'A whole clue'],
    ['clue "minor panda (5,5)"', 'Just the letters'],
    ['clue --pattern "p???" "Fruit in some ripe area"', 'With letters from the grid'],
    ['clue -d words.txt "caves rive (4,5)"', 'With your own list, by its scores'],
  ]);
  command.action((clue: string[], options: ClueOptions) => runClue(clue.join(' '), options));
}

function runClue(clue: string, options: ClueOptions): void {
  const { pattern, number } = options;
  const answers = crosswordFor(options, readWordFiles(options)).solve(clue, {
    pattern,
    limit: number,
  });
  printAnswers(answers, reasonFor, options);
  if (answers.length === 0) {
    note(
      'no answer is an anagram of words in the clue, or hidden in it; for other kinds of clue, ' +
        'try wordkit fill PATTERN --means DEFINITION',
    );
  } else if (answers[0].guess) {
    note('no entry fits the lengths, so these are guesses');
  }
}

function reasonFor({ device, source, guess }: Solution): string {
  return `${guess ? 'guess: ' : ''}${REASONS[device]} "${source.replace(/\s+/g, ' ')}"`;
}
