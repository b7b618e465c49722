import { Anagrams, type AnagramsOptions, type Query, SearchLimitError } from '@x/anagrams';
import { englishAnagrams } from '@x/anagrams/english';
import { flush, note, printBytes, printLine, printResult } from '../output.js';
import { showProgress, withCommas } from '../progress.js';
import { loadLists } from '../words/lists.js';
import type { AnagramOptions, Shard } from './anagram.js';

const MEGABYTE = 2 ** 20;
const DEFAULT_SAMPLE = 20;
/** After the best anagrams, their total is shown if it takes no longer than this. */
const QUICK_COUNT_MILLISECONDS = 300;
/** No word from a file or an argument has this in it. */
const JSON_SEPARATOR = '\0';

/** What the engine's messages call a thing, and what a person at the command line calls it. */
const FLAG_NAMES: Record<string, string> = {
  'with include': 'with --include',
  'than timeout': 'than --timeout',
  'raise timeout': 'raise --timeout',
  'best, random or iterator': 'the default ranking, --random, or --all without --shard',
  maxResults: '-n',
  maxMemory: '--max-memory',
  minLength: '--min-length',
  maxLength: '--max-length',
  minWords: '--min-words',
  maxWords: '--max-words',
  startList: '--start-list',
  'locale must': '--locale must',
};

export function runAnagram(phrase: string, options: AnagramOptions): void {
  try {
    const finder = createFinder(options);
    if (finder.key(phrase) === '')
      throw new Error(`the phrase ${JSON.stringify(phrase)} has no letters`);
    const query = createQuery(options);
    if (options.count) printCount(finder.count(phrase, query), options);
    else if (options.words) printWords(finder, phrase, query, options);
    else if (options.all || options.random) printListing(finder, phrase, query, options);
    else printBest(finder, phrase, query, options);
  } catch (error) {
    if (!(error instanceof SearchLimitError || error instanceof RangeError)) throw error;
    // Quoted text is the user's own, and stays as it is.
    const names = new RegExp(String.raw`"(?:\\.|[^"])*"|${Object.keys(FLAG_NAMES).join('|')}`, 'g');
    throw new Error(error.message.replace(names, (name) => FLAG_NAMES[name] ?? name));
  }
}

function createFinder(options: AnagramOptions): Anagrams {
  const { accents, locale, maxMemory } = options;
  const settings: AnagramsOptions = {
    accents,
    locale,
    maxMemory: maxMemory && maxMemory * MEGABYTE,
  };
  const ranks = !(options.all || options.count || options.random);
  if (options.dict !== undefined || !ranks) return new Anagrams(loadLists(options), settings);
  const { level, dialect, names, offensive } = options;
  return englishAnagrams({ ...settings, level, dialect, names, offensive });
}

function createQuery(options: AnagramOptions): Query {
  const { exclude, minLength, maxLength, minWords, maxWords, repeats } = options;
  const { sorted, min, startList, offset, random, seed, timeout } = options;
  return {
    ...{ exclude, minLength, maxLength, minWords, maxWords, repeats },
    ...{ sorted, min, startList, offset, random, seed },
    include: options.include?.map((word) => word.trim().replace(/\s+/g, ' ')),
    maxResults: options.number ?? (random ? DEFAULT_SAMPLE : undefined),
    timeout: timeout && timeout * 1000,
    onProgress: ({ steps }) => showProgress(`${withCommas(steps)} steps`),
    onNote: note,
  };
}

function printCount(total: bigint, { json }: AnagramOptions): void {
  // As a string, since JSON parsers round numbers past 2^53.
  printResult(json, String(total), { count: String(total) });
  if (total === 0n) process.exitCode = 1;
}

function printWords(
  finder: Anagrams,
  phrase: string,
  query: Query,
  { strict, sorted, json }: AnagramOptions,
): void {
  for (const word of finder.words(phrase, { ...query, strict, commonestFirst: !sorted })) {
    printResult(json, word, { word });
  }
}

function printListing(
  finder: Anagrams,
  phrase: string,
  query: Query,
  { shard, json, number }: AnagramOptions,
): void {
  const page = shard && pageOfShard(shard, finder.count(phrase, query), number);
  const separator = json ? JSON_SEPARATOR : ' ';
  for (const chunk of finder.chunks(phrase, { ...query, ...page, separator, reuseBuffer: true })) {
    if (!json) {
      printBytes(chunk);
      continue;
    }
    for (const line of new TextDecoder().decode(chunk).slice(0, -1).split('\n')) {
      printLine(JSON.stringify({ words: line.split(separator) }));
    }
    flush();
  }
}

function pageOfShard({ index, count }: Shard, total: bigint, most: number | undefined): Query {
  const offset = (total * (index - 1n)) / count;
  const size = (total * index) / count - offset;
  return { offset, maxResults: most !== undefined && most < size ? most : size };
}

function printBest(finder: Anagrams, phrase: string, query: Query, { json }: AnagramOptions): void {
  const best = finder.best(phrase, query);
  for (const anagram of best) printResult(json, anagram.words.join(' '), anagram);
  flush();
  // Ranking draws on every list of a cascade unless it is told otherwise, and so must the total.
  const startList = query.startList ?? (query.min === undefined ? -1 : 0);
  try {
    const total = finder.count(phrase, { ...query, startList, timeout: QUICK_COUNT_MILLISECONDS });
    note(describeTotal(total, best.length === 0 && !query.offset));
  } catch (error) {
    if (!(error instanceof SearchLimitError)) throw error;
  }
}

function describeTotal(total: bigint, noneRanked: boolean): string {
  if (total === 0n) return 'no anagrams';
  if (noneRanked) return 'no anagrams but the phrase itself';
  return `${withCommas(total)} ${total === 1n ? 'anagram' : 'anagrams'} in all`;
}
