import { WordList } from '@x/wordlist';
import { note, printResult } from '../output.js';
import { withCommas } from '../progress.js';
import { loadLists } from '../words/lists.js';
import type { PickOptions } from './pick.js';

export function runPick(options: PickOptions): void {
  const { number, length, match, seed, json } = options;
  const lists = loadLists(options);
  // In a union, a word that two files share is no likelier than any other.
  const union = lists.length === 1 ? lists[0] : WordList.from(wordsOf(lists));
  const words = union.pick(number, { length, match, seed });
  for (const word of words) printResult(json, word, { word });
  if (words.length === 0) note('no word qualifies');
  else if (words.length < number) note(`only ${withCommas(words.length)} to pick from`);
}

function* wordsOf(lists: WordList[]): Iterable<string> {
  for (const list of lists) yield* list;
}
