import { Anagrams, isPhraseError, SearchLimitError } from '@x/anagrams';
import type { LanguageModel } from '@x/wordlist';
import { checkNothingLost, LostCharacter } from '../../lost-characters.js';
import { flush, note } from '../../output.js';
import { showProgress, withCommas } from '../../progress.js';
import { languageRules, loadLanguage } from '../../words/languages.js';
import { letterRules } from '../../words/letters.js';
import { loadLists, readWordFiles, type WordFiles } from '../../words/lists.js';
import { learnFiles, readPhrases } from '../../words/read-file.js';
import { ClueHint } from './clue-hint.js';
import { type AnagramOptions, DEFAULT_MEGABYTES } from './options.js';
import { NoLetters, Results, type Sources } from './results.js';
import { ThemeWords } from './theme-words.js';
import { explainRefusal } from './wording.js';

const MEGABYTE = 2 ** 20;

export function runAnagram(phrase: string, options: AnagramOptions): void {
  const readsPhrases = phrase === '-';
  checkStandardInput(readsPhrases, options);
  const files = readWordFiles(options);
  const finder = createFinder(options, files);
  checkStartList(options.startList, finder);
  const sources = {
    finder,
    theme: new ThemeWords(finder, options),
    hint: new ClueHint(options, files),
  };
  if (readsPhrases) {
    printEachPhrase(sources, options);
    return;
  }
  try {
    if (!new Results(sources, phrase, options, false).print()) process.exitCode = 1;
  } catch (error) {
    throw error instanceof SearchLimitError ? new Error(explainRefusal(error, options)) : error;
  }
}

function checkStandardInput(readsPhrases: boolean, { dict, addDict, learn }: AnagramOptions): void {
  const [one, other] = [
    readsPhrases && 'the phrases',
    [dict, addDict].some((files) => files?.includes('-')) && 'the words',
    ...(learn ?? []).map((file) => file === '-' && 'the text to learn'),
  ].filter(Boolean);
  if (other) throw new Error(`standard input can give ${one} or ${other}, but not both`);
}

/** A phrase that cannot be searched gets a line of error, and the rest go on. */
function printEachPhrase(sources: Sources, options: AnagramOptions): void {
  let isFound = false;
  let hasFailed = false;
  let number = 0;
  for (const line of readPhrases(options)) {
    number++;
    const phrase = line.trim();
    if (phrase === '') continue;
    try {
      checkNothingLost(phrase);
      if (new Results(sources, phrase, options, true).print()) isFound = true;
    } catch (error) {
      const isRefusal = error instanceof SearchLimitError;
      const isSlip = error instanceof NoLetters || error instanceof LostCharacter;
      // Any other error is about the options, and would come again for every line.
      if (!isRefusal && !isSlip && !isPhraseError(error)) throw error;
      note(`line ${number}: ${isRefusal ? explainRefusal(error, options) : error.message}`);
      hasFailed = true;
    }
    // The next line may be long in coming.
    flush();
    showProgress(`${withCommas(number)} lines of standard input`);
  }
  process.exitCode = hasFailed ? 2 : isFound ? 0 : 1;
}

function createFinder(options: AnagramOptions, files: WordFiles): Anagrams {
  const { dict, learn, maxMemory = DEFAULT_MEGABYTES } = options;
  // Files that take the place of the language's list are ranked by their own counts.
  const own = dict === undefined ? loadLanguage(options) : languageRules(options);
  const language = learn
    ? { ...own, model: withPrior(learnFiles(learn, options), own.model) }
    : own;
  const settings = { ...letterRules(options), language, maxMemory: maxMemory * MEGABYTE };
  return new Anagrams(loadLists(options, files), settings);
}

/** Where the text says too little, the language's own model knows more than a list with no counts. */
function withPrior(learnt: LanguageModel, prior: LanguageModel | undefined): LanguageModel {
  if (prior === undefined) return learnt;
  return {
    scorerFor(vocabulary) {
      const scorer = prior.scorerFor(vocabulary);
      return learnt.scorerFor({ ...vocabulary, listCost: (word) => scorer.cost(word) });
    },
  };
}

function checkStartList(startList: number | undefined, finder: Anagrams): void {
  // There is always a first list and a last, and counting the others takes reading them all.
  if (startList === undefined || startList === 0 || startList === -1) return;
  const { lists } = finder;
  if (startList >= -lists && startList < lists) return;
  throw new Error(`--start-list must be from ${-lists} to ${lists - 1}, not ${startList}`);
}
