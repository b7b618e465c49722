import { cleanText } from '@x/anagrams';
import type { ComponentChildren, VNode } from 'preact';
import type { Search } from '../../engine/protocol.js';
import { describeChanges, wordsIn } from '../../letters.js';
import { pick } from '../../state/store.js';

interface Props {
  /** Nothing while it loads. */
  words: readonly string[] | undefined;
  /** The search that found it. */
  search: Search;
  isStart?: boolean;
}

/** It reads no signal, since there may be hundreds of rows. */
export function Row({ words, search, isStart }: Props): VNode {
  const { phrase, query } = search;
  const { lang, letters } = search.words;
  return (
    <button
      type="button"
      class="row"
      aria-disabled={words === undefined}
      data-start={isStart || undefined}
      onClick={() => words && pick(words)}
    >
      <bdi lang={lang}>{words ? withKeptInBold(words, search) : '…'}</bdi>
      {words && Boolean(query.blanks || query.spare) && (
        <small> {describeChanges(phrase, words, letters)}</small>
      )}
    </button>
  );
}

function withKeptInBold(words: readonly string[], search: Search): ComponentChildren {
  const { include = [], clauses = [] } = search.query;
  const kept = [...include, ...clauses].flatMap((text) => [text, ...wordsIn(text)]);
  if (kept.length === 0) return words.join(' ');
  const clean = (word: string): string => cleanText(word, search.words.letters);
  const keptLetters = new Set(kept.map(clean));
  return words.map((word, at) => [
    at > 0 && ' ',
    keptLetters.has(clean(word)) ? <b key={at}>{word}</b> : word,
  ]);
}
