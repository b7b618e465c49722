import type { VNode } from 'preact';
import { fittingWords } from '../../state/builder.js';
import { countChanged, NO_CLUE, NO_FILTERS } from '../../state/state.js';
import { change, state } from '../../state/store.js';
import { asSentence } from '../../wording.js';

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
  return (
    <div class="none">
      <h2>{isOnlyItself ? 'Its only anagram is itself' : 'No anagrams'}</h2>
      <p class="hint">
        {fittingWords.value.length > 0 ? 'Put back a word that you kept' : 'Try a few more letters'}
        , or add names or rarer words under “Words”.
      </p>
      {hasFilters && (
        <button type="button" onClick={() => change(UNRESTRICTED)}>
          Clear the filters and the clue
        </button>
      )}
    </div>
  );
}
