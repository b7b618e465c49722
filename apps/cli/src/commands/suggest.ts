import type { FuzzyEntry } from '@x/trie';
import type { WordList } from '@x/wordlist';
import { englishLevels } from '@x/wordlist-en';
import type { Command } from 'commander';
import { addExamples, wholeNumber } from '../arguments.js';
import { printResult } from '../output.js';
import { countIn } from '../words/commonest.js';
import { spellingFold } from '../words/fold.js';
import { loadLists } from '../words/lists.js';
import { addSpellingOptions, type SpellingOptions } from '../words/options.js';
import { indexSpellings, type Spellings } from '../words/spellings.js';

interface SuggestOptions extends SpellingOptions {
  number: number;
  distance: number;
}

export function addSuggest(program: Command): void {
  const command = program
    .command('suggest')
    .summary('suggest spellings for a word')
    .description(
      'Prints the listed words nearest to a word, likeliest first. An edit adds, drops or ' +
        'changes a character; one swap of neighbours also counts as a single edit.',
    )
    .argument('<word>', 'the word as you would spell it')
    .option('-n, --number <n>', 'the most suggestions', wholeNumber(1), 10)
    .option('--distance <n>', 'the most edits', wholeNumber(1, 9), 2);
  addSpellingOptions(command);
  addExamples(command, [
    ['suggest recieve', 'Correct a spelling'],
    ['suggest --distance 3 -n 5 nessasery', 'Look further, and show fewer'],
  ]);
  command.action(runSuggest);
}

function runSuggest(typed: string, options: SuggestOptions): void {
  if (typed === '') throw new Error('the word is empty');
  const fold = spellingFold(options.locale);
  const target = fold(typed);
  const lists = loadLists(options);
  const index = indexSpellings(lists, fold, mayBeWithin(target, options.distance));
  const rarityOf = rarityIn(lists, options);
  const targetLetters = letterSet(target);

  const suggestions = nearest(index, target, options.distance).flatMap(
    ({ word: key, distance, value }) =>
      value.map((word) => ({
        word,
        distance,
        otherLetters: Number(letterSet(key) !== targetLetters),
        otherStart: Number(key[0] !== target[0]),
        rarity: rarityOf(word),
      })),
  );
  suggestions.sort(
    (a, b) =>
      a.distance - b.distance ||
      a.otherLetters - b.otherLetters ||
      a.otherStart - b.otherStart ||
      a.rarity - b.rarity,
  );
  for (const { word, distance } of suggestions.slice(0, options.number)) {
    printResult(options.json, word, { word, distance });
  }
}

/** It takes an edit for each character that the target lacks, and for each too many or too few. */
function mayBeWithin(target: string, limit: number): (key: string) => boolean {
  const characters = new Set(target);
  const targetLength = [...target].length;
  return (key) => {
    let length = 0;
    let foreign = 0;
    for (const character of key) {
      if (!characters.has(character) && ++foreign > limit) return false;
      length++;
    }
    return length <= targetLength + limit && length - foreign >= targetLength - limit;
  };
}

/** As `fuzzy`, but one swap of neighbours is one edit, where Levenshtein distance makes it two. */
function nearest(index: Spellings, target: string, limit: number): FuzzyEntry<string[]>[] {
  if (index.size === 0) return [];
  const found = new Map(index.fuzzy(target, limit).map((near) => [near.word, near]));
  const characters = [...target];
  for (let at = 1; at < characters.length; at++) {
    const swapped = characters.toSpliced(at - 1, 2, characters[at], characters[at - 1]).join('');
    for (const near of index.fuzzy(swapped, limit - 1)) {
      const distance = Math.min(near.distance + 1, found.get(near.word)?.distance ?? limit);
      found.set(near.word, { ...near, distance });
    }
  }
  return [...found.values()];
}

/** What the commonest slips leave alone: swaps, doubled letters, accents and apostrophes. */
function letterSet(word: string): string {
  const letters = word.normalize('NFD').replace(/[\u0300-\u036f']/g, '');
  return [...new Set(letters)].sort().join('');
}

/** Lower for commoner words: by the bundled levels, or by the counts that word files give. */
function rarityIn(lists: WordList[], options: SuggestOptions): (word: string) => number {
  if (options.dict !== undefined) return (word) => -countIn(lists, word);
  const levels = englishLevels(options);
  return (word) => levels.findIndex((level) => level.has(word));
}
