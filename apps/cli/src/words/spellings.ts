import { TrieMap } from '@x/trie';
import type { WordList } from '@x/wordlist';
import { type Fold, spellingFold } from './fold.js';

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

/** An index of just the words that start with the prefix, whatever their letter case. */
export function spellingsWithPrefix(
  prefix: string,
  lists: WordList[],
  locale: string | undefined,
): Spellings {
  const fold = spellingFold(locale);
  const start = fold(prefix);
  return indexSpellings(lists, fold, (key) => key.startsWith(start));
}

/** Every spelling that a search of the index found. */
export function allSpellings(found: Iterable<[string, string[]]>): { word: string }[] {
  return Array.from(found).flatMap(([, entries]) => entries.map((word) => ({ word })));
}
