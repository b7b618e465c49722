import { cleanText, compareLetters } from '@x/anagrams';
import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { addManyWordsOptions, type ManyWordsOptions, printWords } from '../words/commonest.js';
import { letterFold, letterRules } from '../words/letters.js';
import { loadLists } from '../words/lists.js';
import { addLetterOptions, addListOptions, type LetterOptions } from '../words/options.js';
import { indexSpellings, plainest } from '../words/spellings.js';

interface RackOptions extends ManyWordsOptions, LetterOptions {}

export function addRack(program: Command): void {
  const command = program
    .command('rack')
    .summary('list the words that some tiles can spell')
    .description('Prints the words that some or all of the tiles can spell, longest first.')
    .argument('<letters>', 'the tiles; ? is a blank');
  addManyWordsOptions(command);
  addListOptions(command);
  addLetterOptions(command);
  addExamples(command, [
    ['rack retains', 'Words from seven tiles'],
    ['rack --json "quiz??"', 'With two blanks, and the letters that they stand for'],
  ]);
  command.action(runRack);
}

function runRack(tiles: string, options: RackOptions): void {
  const rules = letterRules(options);
  const letters = cleanText(tiles, rules);
  const blanks = tiles.split('?').length - 1;
  if (letters === '' && blanks === 0) {
    throw new Error(`the rack ${JSON.stringify(tiles)} has no letters or blanks`);
  }

  const onRack = new Set(letters);
  const lists = loadLists(options);
  const index = indexSpellings(lists, letterFold(options), (key) => {
    let foreign = 0;
    for (const letter of key) if (!onRack.has(letter) && ++foreign > blanks) return false;
    return true;
  });
  const plays = Array.from(index.fromLetters(letters, { blanks }), ([key, entries]) => ({
    word: plainest(entries),
    length: [...key].length,
    // Only the JSON shows these, and there may be many thousands of words.
    blanks: options.json && blanks > 0 ? compareLetters(tiles, entries[0], rules).added : '',
  }));
  plays.sort((a, b) => b.length - a.length);
  printWords(plays, lists, options);
}
