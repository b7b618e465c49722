import { cleanText } from '@x/anagrams';
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  addExamples,
  bigWholeNumber,
  integer,
  positiveNumber,
  repeatable,
  requireAtMost,
  requireWith,
  wholeNumber,
} from '../../arguments.js';
import { lengthsOption } from '../../words/lengths.js';
import { addLetterOptions, addWordOptions } from '../../words/options.js';
import { type AnagramOptions, DEFAULT_MEGABYTES, MODES, type Shard } from './options.js';
import { runAnagram } from './run.js';

export function addAnagram(program: Command): void {
  const command = program
    .command('anagram')
    .summary('find the anagrams of a phrase')
    .description(
      'Prints the 20 most natural anagrams of a phrase, or whichever of them you ask for.',
    )
    .argument(
      '<phrase...>',
      'the phrase, of which only letters and digits count; - reads one from each line of standard input',
    );
  addResultOptions(command);
  addTheme(command);
  addFilters(command);
  addPuzzleOptions(command);
  addWordOptions(command, 'a cascade', { texts: ['--learn', '-'] });
  command
    .option(
      '--min <n>',
      'move on through a cascade while there are fewer anagrams than this',
      wholeNumber(0),
    )
    .option(
      '--start-list <i>',
      'the list to start at, from 0, or from the end if negative',
      integer,
    );
  addLetterOptions(command);
  command
    .optionsGroup('Limits:')
    .option('--timeout <seconds>', 'give up after this long', positiveNumber)
    .option(
      '--max-memory <mb>',
      `the memory that the search may hold (default: ${DEFAULT_MEGABYTES})`,
      positiveNumber,
    );
  addExamples(command, [
    ['anagram "Clint Eastwood"', 'The best 20'],
    ['anagram --about "physics genius" "Albert Einstein"', 'The best that suit a theme'],
    [
      'anagram --clause "the hero is torn" "There is no shorter path"',
      'Keep some words as they stand',
    ],
    ['anagram --lang es "Miguel de Cervantes"', 'In Spanish'],
    ['anagram --lang de --learn roman.txt "Clara Schumann"', 'With the grammar of your own text'],
    ['anagram --all --max-words 3 "William Shakespeare"', 'Every anagram of up to three words'],
    ['anagram --words --strict -i action "Clint Eastwood"', 'The words that can go with "action"'],
    [`anagram --lengths '(6,6)' "mature hornet"`, 'Words of these lengths'],
    ['anagram --blanks 1 --max-words 1 retains', 'The words with one letter more'],
    ['anagram -n 3 - < names.txt', 'The best 3 for each line of a file'],
    ['anagram --count -d words.txt "rotten apple"', 'How many there are with your own words'],
    ['anagram --all --shard 2/8 "William Shakespeare"', 'The second eighth of a long listing'],
  ]);
  command.action((phrase: string[], options: AnagramOptions) => {
    runAnagram(phrase.join(' '), options);
  });
}

function addResultOptions(command: Command): void {
  const mode = (name: string, description: string): Option =>
    new Option(`--${name}`, description).conflicts(MODES.filter((other) => other !== name));
  const paging = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts('count');
  command
    .optionsGroup('Results:')
    .addOption(mode('all', 'list every anagram'))
    .addOption(mode('count', 'count the anagrams exactly'))
    .addOption(mode('random', 'give anagrams in random order'))
    .option('--seed <n>', 'with --random: the same seed gives the same order', integer)
    .addOption(mode('words', 'list the words that fit, commonest first'))
    .option('--strict', 'with --words: only those that occur in a full anagram')
    .addOption(
      paging(
        '-n, --number <n>',
        'the most results (default: 20, or all with --all and --words)',
      ).argParser(wholeNumber(1)),
    )
    .addOption(paging('--offset <n>', 'jump over this many results').argParser(bigWholeNumber))
    .addOption(
      paging('--shard <i/n>', 'with --all: part i of n equal parts, counting from 1')
        .argParser(shard)
        .conflicts('offset'),
    )
    .addOption(
      new Option(
        '--learn <file>',
        'rank by the word pairs of this text, or - for standard input; repeatable',
      )
        .argParser(repeatable)
        .conflicts(['all', 'count', 'random']),
    )
    .option('--sorted', 'sort the words within each anagram')
    .option('--json', 'print JSON Lines');
  requireWith(command, '--seed', '--random');
  requireWith(command, '--strict', '--words');
  requireWith(command, '--shard', '--all');
  command.hook('preAction', () => {
    const { learn, words, sorted } = command.opts<AnagramOptions>();
    if (learn !== undefined && words && sorted) {
      throw new Error('--learn cannot be used with --words --sorted, which ranks nothing');
    }
  });
}

function addTheme(command: Command): void {
  const theme = (flags: string, description: string, modes: readonly string[]): Option =>
    new Option(flags, `${description}; repeatable`).argParser(repeatable).conflicts([...modes]);
  command
    .optionsGroup('Theme:')
    .addOption(
      theme(
        '--about <text>',
        'every result has an English word that is related to this; with --words, list those, closest first',
        MODES.filter((mode) => mode !== 'words'),
      ),
    )
    .addOption(theme('--prefer <word>', 'every result has at least one such word', MODES));
  command.hook('preAction', () => {
    const { about = [], lang = 'en', learn, words } = command.opts<AnagramOptions>();
    if (about.length === 0) return;
    if (lang !== 'en')
      throw new Error(`--about is for English, not --lang ${lang}; name the words with --prefer`);
    if (learn && words)
      throw new Error('--learn cannot be used with --words --about, which ranks by meaning');
    const empty = about.find((text) => cleanText(text) === '');
    if (empty !== undefined) throw new Error(`the theme ${JSON.stringify(empty)} has no words`);
  });
}

function addFilters(command: Command): void {
  command
    .optionsGroup('Filters:')
    .option(
      '-i, --include <word>',
      'a word or words that every anagram has; repeatable',
      repeatable,
    )
    .option(
      '--clause <text>',
      'words that every anagram has, together and as typed; repeatable',
      repeatable,
    )
    .option('-x, --exclude <word>', 'a word or words that no anagram has; repeatable', repeatable)
    .option('--min-length <n>', 'the fewest letters in a word', wholeNumber(0))
    .option('--max-length <n>', 'the most letters in a word', wholeNumber(1))
    .option('--min-words <n>', 'the fewest words in an anagram', wholeNumber(0))
    .option('--max-words <n>', 'the most words in an anagram', wholeNumber(1))
    .option('--no-repeats', 'no word twice in one anagram');
  requireAtMost(command, '--min-length', '--max-length');
  requireAtMost(command, '--min-words', '--max-words');
}

function addPuzzleOptions(command: Command): void {
  command
    .optionsGroup('Puzzles:')
    .addOption(lengthsOption())
    .option('--pattern <text>', 'the words in order, with ?, . or _ for each unknown letter')
    .option('--blanks <n>', 'add exactly this many letters, up to 2', wholeNumber(0, 2))
    .option('--spare <n>', 'leave out exactly this many letters, up to 2', wholeNumber(0, 2));
}

function shard(text: string): Shard {
  const [, index = '0', count = '0'] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  const parsed = { index: BigInt(index), count: BigInt(count) };
  if (parsed.index >= 1n && parsed.index <= parsed.count) return parsed;
  throw new InvalidArgumentError(
    'It must be like 2/8, with the first number from 1 to the second.',
  );
}
