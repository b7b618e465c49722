import { parsePattern } from '@x/anagrams';
import { checkedLimit, checkObject, checkTypes } from './arguments.js';
import { fitting } from './candidates.js';
import { checkSize } from './errors.js';
import type { Lexicon } from './lexicon.js';
import type { Ranker } from './ranking/ranker.js';
import { Squares } from './squares.js';
import type { Answer, CrosswordNotice, FillOptions } from './types.js';

export function fill(
  pattern: string,
  options: FillOptions,
  lexicon: Lexicon,
  ranker: Ranker,
): Answer[] {
  checkObject('options', options);
  const { lengths, means = '', onNote, onNotice } = options;
  checkTypes('string', { means });
  checkTypes('function', { onNote, onNotice });
  const limit = checkedLimit(options.limit);
  const squares = Squares.of(parsePattern(pattern, { ...lexicon.rules, lengths }), lexicon);
  checkSize('pattern', squares.size);

  const matches = [...lexicon.indexes.ofLength(squares.size).match(squares.pattern)];
  const found = matches.flatMap(([letters, entries]) => fitting(letters, entries, squares));
  const notify = (notice: CrosswordNotice): void => {
    onNote?.(notice.message);
    onNotice?.(notice);
  };
  return ranker.byDefinition(found, means, notify).slice(0, limit);
}
