import { WordList } from '@x/wordlist';
import extra from '../data/extra.json';
import standard from '../data/standard.json';
import {
  DEFAULT_SELECTION,
  type EnglishOptions,
  levelOf,
  type Selection,
  toSelection,
} from './selection.js';
import { decodeTag, LEVELS } from './tags.js';

/** A sorted list of English words. */
export function english(options: EnglishOptions = {}): WordList {
  const selection = toSelection(options);
  const isDefault =
    !needsExtra(selection) &&
    selection.level === DEFAULT_SELECTION.level &&
    selection.dialect === DEFAULT_SELECTION.dialect;
  if (isDefault) return WordList.fromCanonical(standard.words);
  const words: string[] = [];
  collect(selection, () => words);
  return toList(words);
}

/** The words of `english(options)` as disjoint lists, one for each level, from common to rare. */
export function englishLevels(options: EnglishOptions = {}): WordList[] {
  const groups = LEVELS.map((): string[] => []);
  collect(toSelection(options), (level) => groups[LEVELS.indexOf(level)]);
  return groups.filter((words) => words.length > 0).map(toList);
}

function needsExtra({ level, names, offensive }: Selection): boolean {
  return level > DEFAULT_SELECTION.level || names || offensive;
}

function collect(selection: Selection, groupFor: (level: number) => string[]): void {
  for (const { words, tags } of needsExtra(selection) ? [standard, extra] : [standard]) {
    const groups: Record<string, string[] | undefined> = {};
    for (const tag of new Set(tags)) {
      const level = levelOf(decodeTag(tag), selection);
      if (level !== undefined) groups[tag] = groupFor(level);
    }
    words.split('\n').forEach((word, index) => {
      groups[tags[index]]?.push(word);
    });
  }
}

function toList(words: string[]): WordList {
  return WordList.fromCanonical(`${words.sort().join('\n')}\n`);
}
