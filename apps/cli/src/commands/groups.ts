import type { Command } from 'commander';
import { addExamples, wholeNumber } from '../arguments.js';
import { printResult } from '../output.js';
import { sideBySide } from '../side-by-side.js';
import { letterFold, sortedLetters } from '../words/letters.js';
import { loadLists } from '../words/lists.js';
import {
  addLetterOptions,
  addListOptions,
  type LetterOptions,
  type ListOptions,
} from '../words/options.js';
import { indexSpellings, plainest } from '../words/spellings.js';

interface GroupsOptions extends ListOptions, LetterOptions {
  number?: number;
}

export function addGroups(program: Command): void {
  const command = program
    .command('groups')
    .summary('list the sets of words that are anagrams of each other')
    .description(
      'Prints each set of listed words that are anagrams of each other, largest first. ' +
        'An entry with a space is in quotes.',
    )
    .option('-n, --number <n>', 'the most sets', wholeNumber(1));
  addListOptions(command);
  addLetterOptions(command);
  addExamples(command, [
    ['groups -n 10', 'The ten largest'],
    ['groups -d words.txt', 'All those in your own list'],
  ]);
  command.action(runGroups);
}

function runGroups(options: GroupsOptions): void {
  const index = indexSpellings(loadLists(options), letterFold(options), () => true);
  const byLetters = new Map<string, string[]>();
  for (const [letters, entries] of index) {
    const word = plainest(entries);
    const key = sortedLetters(letters);
    const group = byLetters.get(key);
    if (group === undefined) byLetters.set(key, [word]);
    else group.push(word);
  }
  const groups = [...byLetters.values()].filter((words) => words.length > 1);
  for (const words of groups.sort((a, b) => b.length - a.length).slice(0, options.number)) {
    printResult(options.json, sideBySide(words), { words });
  }
}
