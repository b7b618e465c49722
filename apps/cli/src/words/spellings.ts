import { compareSpellings } from '@x/anagrams';
import { TrieMap } from '@x/trie';
import type { WordList } from '@x/wordlist';
import { type Fold, LetterCase } from './letter-case.js';

/** Folded words, each with the entries that fold to it. One that needs no folding comes first. */
export type Spellings = TrieMap<string[]>;

/** Folding a block of lines at a time is quicker than a word at a time, and smaller than a list. */
const BLOCK_CHARACTERS = 2 ** 14;

/**
 * Indexes the union of the lists. A command asks one question, so it passes a quick test that rules
 * out most words: that costs far less than adding them.
 */
export function indexSpellings(
  lists: WordList[],
  fold: Fold,
  mayMatter: (key: string) => boolean,
): Spellings {
  const index: Spellings = new TrieMap();
  for (const block of lists.flatMap((list) => blocksOf(list.toString()))) {
    let entries: string[] | undefined;
    fold(block)
      .split('\n')
      .forEach((key, line) => {
        if (key === '' || !mayMatter(key)) return;
        entries ??= block.split('\n');
        addSpelling(index, key, entries[line]);
      });
  }
  return index;
}

function blocksOf(lines: string): string[] {
  const blocks: string[] = [];
  for (let start = 0; start < lines.length; ) {
    const end = lines.indexOf('\n', Math.min(start + BLOCK_CHARACTERS, lines.length - 1));
    blocks.push(lines.slice(start, end));
    start = end + 1;
  }
  return blocks;
}

function addSpelling(index: Spellings, key: string, entry: string): void {
  const entries = index.get(key);
  if (entries === undefined) index.set(key, [entry]);
  else if (entries.includes(entry)) return;
  else if (entry === key) entries.unshift(entry);
  else entries.push(entry);
}

/** Some folded words of an index, each with its entries. */
export type Found = Iterable<[string, string[]]>;

/** Finds the entries that folded text stands for, where `fold` is what they are compared as. */
export type Search = (key: string, fold: Fold) => Found;

/** An index of all that a search finds for typed text, in any way that letter case allows. */
export function searchSpellings(
  typed: string,
  locale: string | undefined,
  search: Search,
): Spellings {
  const letterCase = new LetterCase(locale);
  const index: Spellings = new TrieMap();
  for (const { key, fold, appliesTo } of letterCase.comparisons(typed)) {
    for (const [found, entries] of search(key, fold)) {
      for (const entry of entries.filter(appliesTo)) {
        addSpelling(index, fold === letterCase.fold ? found : letterCase.fold(entry), entry);
      }
    }
  }
  return index;
}

/** An index of just the words that start with the prefix, whatever their letter case. */
export function spellingsWithPrefix(
  prefix: string,
  lists: WordList[],
  locale: string | undefined,
): Spellings {
  return searchSpellings(prefix, locale, prefixSearch(lists));
}

export function prefixSearch(lists: WordList[]): Search {
  return (start, fold) => indexSpellings(lists, fold, (key) => key.startsWith(start));
}

/** The one to show of some entries with the same letters. */
export function plainest(entries: readonly string[]): string {
  return entries.reduce((best, entry) => (compareSpellings(entry, best) < 0 ? entry : best));
}

/** Every spelling that a search of the index found. */
export function allSpellings(found: Found): { word: string }[] {
  return Array.from(found).flatMap(([, entries]) => entries.map((word) => ({ word })));
}
