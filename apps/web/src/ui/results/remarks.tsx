import { PAGE_TEXTS } from '@x/languages';
import type { VNode } from 'preact';
import { ownWords } from '../../client/own-file.js';
import { fittingWords } from '../../state/builder.js';
import { countChanged, NO_CLUE, NO_FILTERS } from '../../state/state.js';
import { change, state } from '../../state/store.js';
import { asSentence } from '../../wording.js';
import { passFocusTo } from '../common/focus.js';

const UNRESTRICTED = { ...NO_FILTERS, ...NO_CLUE };

/** What the engine noted about a search. */
export function Notes({ notes }: { notes: readonly string[] }): VNode {
  return (
    <div role="status">
      {notes.map((note) => (
        <p key={note} class="hint">
          {asSentence(note)}
        </p>
      ))}
    </div>
  );
}

export function NoAnagrams({ isOnlyItself }: { isOnlyItself?: boolean }): VNode {
  const hasFilters = countChanged(state.value, UNRESTRICTED) > 0;
  const clear = (): void => {
    change(UNRESTRICTED);
    passFocusTo('#results');
  };
  return (
    <div class="none">
      <h2>{isOnlyItself ? 'Its only anagram is itself' : 'No anagrams'}</h2>
      <p class="hint">{advice()}</p>
      {hasFilters && (
        <button type="button" onClick={clear}>
          Clear the filters and the clue
        </button>
      )}
    </div>
  );
}

function advice(): string {
  const steps = [
    fittingWords.value.length > 0 ? 'Put back a word that you kept' : 'Try a few more letters',
    state.value.banned.length > 0 && 'allow a word that you banned',
  ];
  const { lang } = state.value;
  const more = lang === 'en' ? 'add names or rarer words' : 'choose a larger word file';
  const words = ownWords.value ? `go back to ${PAGE_TEXTS[lang].englishName}` : more;
  return `${steps.filter(Boolean).join(', ')}, or ${words} under “Words”.`;
}
