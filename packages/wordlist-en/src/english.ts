import { WordList } from '@x/wordlist';
import { extraPart, type Part, standardPart, standardText } from './data.js';
import { distributeRuns, LEVELS } from './format.js';
import {
  DEFAULT_SELECTION,
  type EnglishOptions,
  levelOf,
  type Selection,
  toSelection,
} from './selection.js';

/** A sorted list of English words. */
export function english(options: EnglishOptions = {}): WordList {
  const selection = toSelection(options);
  if (isDefault(selection)) return WordList.fromCanonical(standardText());
  return gather(selection, () => 0)[0];
}

/** The words of `english(options)` as disjoint lists, one for each level, from common to rare. */
export function englishLevels(options: EnglishOptions = {}): WordList[] {
  return gather(toSelection(options), (level) => LEVELS.indexOf(level));
}

/** The words of `english(options)` that the default list lacks. This is far quicker than to build them all. */
export function englishExtras(options: EnglishOptions = {}): WordList {
  return gather(toSelection(options), () => 0, [extraPart()])[0] ?? WordList.from([]);
}

function isDefault(selection: Selection): boolean {
  const { level, dialect } = DEFAULT_SELECTION;
  return selection.level === level && selection.dialect === dialect && !needsExtra(selection);
}

function needsExtra({ level, names, offensive }: Selection): boolean {
  return level > DEFAULT_SELECTION.level || names || offensive;
}

/** The selected words as lists, where `listOf` says which list takes the words of a level. */
function gather(
  selection: Selection,
  listOf: (level: number) => number,
  parts: readonly Part[] = needsExtra(selection) ? [standardPart(), extraPart()] : [standardPart()],
): WordList[] {
  const lists = LEVELS.map((): string[] => []);
  for (const { text, index } of parts) {
    const groups = index.traits.map((traits) => {
      const level = levelOf(traits, selection);
      return level === undefined ? undefined : lists[listOf(level)];
    });
    distributeRuns(text, index.runs, groups);
  }
  return lists
    .filter((runs) => runs.length > 0)
    .map((runs) => runs.join(''))
    .map((text) => WordList.fromCanonical(parts.length > 1 ? sortLines(text) : text));
}

/** The native order is code point order here, because every word is in Latin-1. */
function sortLines(text: string): string {
  return `${text.slice(0, -1).split('\n').sort().join('\n')}\n`;
}
