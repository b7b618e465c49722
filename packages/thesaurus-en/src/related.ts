import loadGraph from '../data/graph.cjs';
import { checkRelated } from './arguments.js';
import { sharedLexicon } from './lexicon.js';
import { RelatedWords } from './related-words.js';
import type { RelatedOptions, RelatedWord } from './types.js';
import { FAINT, NEAR } from './walk.js';

export type { RelatedOptions, RelatedWord, ThesaurusNotice } from './types.js';

const MOST_NAMED = 10;

let relatedWords: RelatedWords | undefined;

/** The words and phrases that are close in meaning or subject to a text, closest first. */
export function related(text: string, options: RelatedOptions = {}): RelatedWord[] {
  checkRelated(text, options);
  relatedWords ??= new RelatedWords(sharedLexicon(), loadGraph());
  const { limit = Infinity, among, faint, onNote, onNotice } = options;
  const { starts, unknown } = relatedWords.read(text);
  if (unknown.length > 0) {
    const message = `the thesaurus has no words related to ${listOf(unknown)}`;
    onNote?.(message);
    onNotice?.({ code: 'unknownWords', message, words: unknown });
  }
  const found = relatedWords.closeTo(starts, among, faint ? FAINT : NEAR);
  return found.sort((a, b) => b.strength - a.strength).slice(0, limit);
}

function listOf(words: readonly string[]): string {
  const named = words.slice(0, MOST_NAMED).map((word) => JSON.stringify(word));
  if (words.length > MOST_NAMED) named.push(`${words.length - MOST_NAMED} more`);
  return named.length === 1 ? named[0] : `${named.slice(0, -1).join(', ')} or ${named.at(-1)}`;
}
