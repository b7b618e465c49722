import { compareSpellings } from '@x/anagrams';
import type { WordList } from '@x/wordlist';
import { englishLevels } from '@x/wordlist-en';
import type { Command } from 'commander';
import { addExamples, wholeNumber } from '../arguments.js';
import { printResult } from '../output.js';
import { countIn } from '../words/commonest.js';
import { type Fold, LetterCase } from '../words/letter-case.js';
import { loadLists, usesEnglishList } from '../words/lists.js';
import { addSpellingOptions, type SpellingOptions } from '../words/options.js';
import { indexSpellings } from '../words/spellings.js';

interface SuggestOptions extends SpellingOptions {
  number: number;
  distance: number;
}

/** A listed word, and how unlike the typed one it is. */
interface Near {
  word: string;
  distance: number;
  otherLetters: number;
  otherStart: number;
}

/** Sorts before one edit, and is reported as one. */
const NEARLY_THE_SAME = 0.5;

export function addSuggest(program: Command): void {
  const command = program
    .command('suggest')
    .summary('suggest spellings for a word')
    .description(
      'Prints the listed words nearest to a word, likeliest first. An edit adds, drops or ' +
        'changes a character, or swaps two neighbours.',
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
  const letterCase = new LetterCase(options.locale);
  const lists = loadLists(options);
  const rarityOf = rarityIn(lists, options);
  const measure = (fold: Fold): Near[] => nearWords(fold(typed), lists, fold, options.distance);
  const asSpelled = measure(letterCase.fold);
  // Straße is nearer to Strasse than any other word is, and so is cœur to coeur.
  const foldLoosely: Fold = (text) => letterCase.foldAsCapitals(text).replaceAll('œ', 'oe');
  const loosely = measure(foldLoosely).map((near) => ({
    ...near,
    distance: near.distance || (letterCase.find(typed, [near.word]) ? 0 : NEARLY_THE_SAME),
  }));

  const suggestions = [...asSpelled, ...loosely].map((near) => ({
    ...near,
    rarity: rarityOf(near.word),
  }));
  suggestions.sort(
    (a, b) =>
      a.distance - b.distance ||
      a.otherLetters - b.otherLetters ||
      a.otherStart - b.otherStart ||
      a.rarity - b.rarity ||
      compareSpellings(a.word, b.word),
  );
  const printed = new Set<string>();
  for (const { word, distance } of suggestions) {
    if (printed.has(word) || printed.size === options.number) continue;
    printed.add(word);
    printResult(options.json, word, { word, distance: Math.ceil(distance) });
  }
}

/** The entries within some edits of a folded word. */
function nearWords(target: string, lists: WordList[], fold: Fold, limit: number): Near[] {
  const index = indexSpellings(lists, fold, mayBeWithin(target, limit));
  const targetLetters = letterSet(target);
  return index.fuzzy(target, limit, { swaps: true }).flatMap(({ word: key, distance, value }) =>
    value.map((word) => ({
      word,
      distance,
      otherLetters: Number(letterSet(key) !== targetLetters),
      otherStart: Number(key[0] !== target[0]),
    })),
  );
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

/** What the commonest slips leave alone: swaps, doubled letters, accents and apostrophes. */
function letterSet(word: string): string {
  const letters = word.normalize('NFD').replace(/[\u0300-\u036f']/g, '');
  return [...new Set(letters)].sort().join('');
}

/** Lower for commoner words: by the English levels, or by the lists' counts. */
function rarityIn(lists: WordList[], options: SuggestOptions): (word: string) => number {
  if (!usesEnglishList(options)) return (word) => -countIn(lists, word);
  const levels = englishLevels(options);
  // An added word has no level, and comes after them all.
  return (word) => levels.findIndex((level) => level.has(word)) + 1 || levels.length + 1;
}
