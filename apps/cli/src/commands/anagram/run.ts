import {
  Anagrams,
  type AnagramsOptions,
  type Query,
  SearchLimitError,
  type Total,
} from '@x/anagrams';
import { englishAnagrams } from '@x/anagrams/english';
import { flush, note, printBytes, printLine, printResult } from '../../output.js';
import { showProgress, withCommas } from '../../progress.js';
import { loadLists } from '../../words/lists.js';
import { type AnagramOptions, DEFAULT_MEGABYTES, type Shard } from './options.js';
import { explainRefusal } from './refusals.js';

const MEGABYTE = 2 ** 20;
const DEFAULT_SAMPLE = 20;
/** No word from a file or an argument has this in it. */
const JSON_SEPARATOR = '\0';

export function runAnagram(phrase: string, options: AnagramOptions): void {
  try {
    const finder = createFinder(options);
    if (finder.key(phrase) === '')
      throw new Error(`the phrase ${JSON.stringify(phrase)} has no letters`);
    checkStartList(options.startList, finder);
    const query = createQuery(options);
    if (options.count) printCount(finder.count(phrase, query), options);
    else if (options.words) printWords(finder, phrase, query, options);
    else if (options.all || options.random) printListing(finder, phrase, query, options);
    else printBest(finder, phrase, query, options);
  } catch (error) {
    throw error instanceof SearchLimitError ? new Error(explainRefusal(error, options)) : error;
  }
}

function createFinder(options: AnagramOptions): Anagrams {
  const { accents, locale, maxMemory = DEFAULT_MEGABYTES } = options;
  const settings: AnagramsOptions = { accents, locale, maxMemory: maxMemory * MEGABYTE };
  const ranks = !(options.all || options.count || options.random);
  if (options.dict !== undefined || !ranks) return new Anagrams(loadLists(options), settings);
  const { level, dialect, names, offensive } = options;
  return englishAnagrams({ ...settings, level, dialect, names, offensive });
}

function checkStartList(startList: number | undefined, finder: Anagrams): void {
  // There is always a first list and a last, and counting the others takes reading them all.
  if (startList === undefined || startList === 0 || startList === -1) return;
  const { lists } = finder;
  if (startList >= -lists && startList < lists) return;
  throw new Error(`--start-list must be from ${-lists} to ${lists - 1}, not ${startList}`);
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
  // The listing gives the same notes as the count would.
  const page =
    shard && pageOfShard(shard, finder.count(phrase, { ...query, onNote: undefined }), number);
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
  let total: Total | undefined;
  const onTotal = (counted: Total): void => {
    total = counted;
  };
  for (const anagram of finder.best(phrase, { ...query, onTotal })) {
    printResult(json, anagram.words.join(' '), anagram);
  }
  if (total) note(describeTotal(total));
}

function describeTotal({ all, ranked }: Total): string {
  if (ranked === 0n) return all === 0n ? 'no anagrams' : 'no anagrams but the phrase itself';
  const total = `${withCommas(ranked)} ${ranked === 1n ? 'anagram' : 'anagrams'} in all`;
  return ranked < all ? `${total}, besides the phrase itself` : total;
}
