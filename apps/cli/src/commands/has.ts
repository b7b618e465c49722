import type { WordList } from '@x/wordlist';
import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { note, printLine } from '../output.js';
import { type Fold, spellingFold } from '../words/fold.js';
import { loadLists } from '../words/lists.js';
import { addSpellingOptions, type SpellingOptions } from '../words/options.js';
import { indexSpellings } from '../words/spellings.js';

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

function runHas(words: string[], options: SpellingOptions): void {
  const fold = spellingFold(options.locale);
  const spellings = findSpellings(words, loadLists(options), fold);
  words.forEach((word, position) => {
    const spelling = spellings[position];
    if (options.json) printLine(JSON.stringify({ word, found: spelling !== undefined, spelling }));
    else if (spelling !== undefined) printLine(spelling);
    else note(`${JSON.stringify(word)} is not in the list`);
  });
  if (spellings.every((spelling) => spelling === undefined)) process.exitCode = 1;
}

/** How the lists spell each word, if they have it. */
function findSpellings(words: string[], lists: WordList[], fold: Fold): (string | undefined)[] {
  const exact = words
    .map((word) => word.normalize('NFC'))
    .map((word) => (lists.some((list) => list.has(word)) ? word : undefined));
  // A binary search settles most words. Only the others need the lists folded.
  if (!exact.includes(undefined)) return exact;

  // In capitals ß is SS, so STRASSE is Straße, though Strasse is not.
  const loosely: Fold = (text) => fold(text).replaceAll('ß', 'ss');
  const wanted = new Set(words.map(loosely));
  const index = indexSpellings(lists, loosely, (key) => wanted.has(key));
  return words.map((word, position) => {
    const entries = index.get(loosely(word)) ?? [];
    return (
      exact[position] ??
      entries.find((entry) => fold(entry) === fold(word)) ??
      entries.find((entry) => entry.toUpperCase() === word.normalize('NFC'))
    );
  });
}
