import { checkRelated } from './arguments.js';
import type { GraphFile } from './format.js';
import type { Lexicon } from './lexicon.js';
import { RelatedWords } from './related-words.js';
import type { Thesaurus } from './types.js';
import { FAINT, NEAR } from './walk.js';

const MOST_NAMED = 10;

/** The method `related`, which asks for its data at its first call. */
export function relatedFrom(
  lexiconOf: () => Lexicon,
  loadGraph: () => GraphFile,
): Thesaurus['related'] {
  let relatedWords: RelatedWords | undefined;
  return (text, options = {}) => {
    checkRelated(text, options);
    relatedWords ??= new RelatedWords(lexiconOf(), loadGraph());
    const { limit = Infinity, among, faint, onNote, onNotice } = options;
    const { starts, unknown } = relatedWords.read(text);
    if (unknown.length > 0) {
      const message = `the thesaurus has no words related to ${listOf(unknown)}`;
      onNote?.(message);
      onNotice?.({ code: 'unknownWords', message, words: unknown });
    }
    const found = relatedWords.closeTo(starts, among, faint ? FAINT : NEAR);
    return found.sort((a, b) => b.strength - a.strength).slice(0, limit);
  };
}

function listOf(words: readonly string[]): string {
  const named = words.slice(0, MOST_NAMED).map((word) => JSON.stringify(word));
  if (words.length > MOST_NAMED) named.push(`${words.length - MOST_NAMED} more`);
  return named.length === 1 ? named[0] : `${named.slice(0, -1).join(', ')} or ${named.at(-1)}`;
}
