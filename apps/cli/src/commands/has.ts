import type { WordList } from '@x/wordlist';
import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { hasLostCharacter } from '../lost-characters.js';
import { note, printLine } from '../output.js';
import { countIn } from '../words/commonest.js';
import { LetterCase } from '../words/letter-case.js';
import { letterReader, lettersFind } from '../words/letter-search.js';
import { loadLists } from '../words/lists.js';
import { addComparisonOptions, type ComparisonOptions } from '../words/options.js';
import { indexSpellings, plainest } from '../words/spellings.js';

export function addHas(program: Command): void {
  const command = program
    .command('has')
    .summary('tell whether words are in the list')
    .description(
      'Prints each word that is in the list, as the list spells it, and notes the others. ' +
        'Letter case is ignored, but accents count unless you add --letters. ' +
        'Exits with 1 if none is there.',
    )
    .argument('<word...>', 'the words to look up');
  addComparisonOptions(command);
  addExamples(command, [
    ['has colour color', 'Look up two words'],
    ['has --dialect american colour', 'Check a spelling'],
    ['has --letters --lang fr coeur', 'Find how a word is written'],
  ]);
  command.action(runHas);
}

/** How the lists spell each of some words, or `undefined` if they lack it. */
type Spelled = Map<string, string | undefined>;

function runHas(words: string[], options: ComparisonOptions): void {
  const lists = loadLists(options);
  const spelled: Spelled = new Map(words.map((word) => [word, exactly(word, lists)]));
  const missing = (): string[] => words.filter((word) => spelled.get(word) === undefined);
  // A binary search settles most words. Only the others need the lists folded.
  const compare = options.letters ? byLetters : bySpelling;
  for (const [word, spelling] of compare(missing(), lists, options)) spelled.set(word, spelling);
  const hinted = options.letters ? [] : missing().filter((word) => !hasLostCharacter(word));
  const hints = byLetters(hinted, lists, options);

  process.exitCode = 1;
  for (const word of words) {
    const spelling = spelled.get(word);
    if (options.json) printLine(JSON.stringify({ word, found: spelling !== undefined, spelling }));
    else if (spelling !== undefined) printLine(spelling);

    const absent = `${JSON.stringify(word)} is not in the list`;
    const hint = hints.get(word);
    if (spelling !== undefined) process.exitCode = 0;
    else if (hint !== undefined) note(`${absent}, ${lettersFind(hint)}`);
    else if (!options.json) note(absent);
  }
}

function exactly(word: string, lists: WordList[]): string | undefined {
  const composed = word.normalize('NFC');
  return lists.some((list) => list.has(composed)) ? composed : undefined;
}

function bySpelling(words: string[], lists: WordList[], options: ComparisonOptions): Spelled {
  if (words.length === 0) return new Map();
  const letterCase = new LetterCase(options.locale);
  const fold = letterCase.foldAsCapitals;
  const wanted = new Set(words.map(fold));
  const index = indexSpellings(lists, fold, (key) => wanted.has(key));
  return new Map(words.map((word) => [word, letterCase.find(word, index.get(fold(word)) ?? [])]));
}

/** Of several entries, it gives the one that was typed, or else the commonest of the plainest. */
function byLetters(words: string[], lists: WordList[], options: ComparisonOptions): Spelled {
  if (words.length === 0) return new Map();
  const letterCase = new LetterCase(options.locale);
  const { clean, fold } = letterReader(options);
  const wanted = new Set(words.map(clean));
  const index = indexSpellings(lists, fold, (key) => wanted.has(key));
  const spell = (word: string): string | undefined => {
    const entries = index.get(clean(word))?.sort((a, b) => countIn(lists, b) - countIn(lists, a));
    return entries && (letterCase.find(word, entries) ?? plainest(entries));
  };
  return new Map(words.map((word) => [word, spell(word)]));
}
