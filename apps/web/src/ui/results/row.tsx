import { computed } from '@preact/signals';
import { cleanText } from '@x/anagrams';
import type { ComponentChildren, VNode } from 'preact';
import type { Search } from '../../engine/protocol.js';
import { changedLetters } from '../../letters.js';
import { fittingWords, isFinished } from '../../state/builder.js';
import { pick } from '../../state/store.js';
import { showLetters } from '../../wording.js';

const keptLetters = computed(() => new Set(fittingWords.value.map((word) => cleanText(word))));

interface Props {
  /** Nothing while it loads. */
  words: readonly string[] | undefined;
  /** The search that found it. */
  search: Search;
  isStale?: boolean;
  isStart?: boolean;
}

export function Row({ words: found, search, isStale, isStart }: Props): VNode {
  // An anagram that is all kept words is in the order that its maker gave them.
  const words = found && !isStale && isFinished.value ? fittingWords.value : found;
  const changesLetters = Boolean(search.query.blanks || search.query.spare);
  const isReady = words !== undefined && !isStale;
  return (
    <button
      type="button"
      class="row"
      aria-disabled={!isReady}
      data-start={isStart || undefined}
      onClick={() => isReady && pick(words)}
    >
      <bdi>{words ? withKeptInBold(words) : '…'}</bdi>
      {words && changesLetters && <small>{describeChanges(search.phrase, words)}</small>}
    </button>
  );
}

function withKeptInBold(words: readonly string[]): ComponentChildren {
  if (keptLetters.value.size === 0) return words.join(' ');
  return words.map((word, at) => [
    at > 0 && ' ',
    keptLetters.value.has(cleanText(word)) ? <b key={at}>{word}</b> : word,
  ]);
}

function describeChanges(phrase: string, words: readonly string[]): string {
  const { added, unused } = changedLetters(phrase, words);
  const parts = [
    added.length > 0 && `adds ${showLetters(added)}`,
    unused.length > 0 && `leaves ${showLetters(unused)}`,
  ];
  return ` ${parts.filter(Boolean).join(', ')}`;
}
