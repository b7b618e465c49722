import type { VNode } from 'preact';
import { exampleAnswers, examples } from '../client/examples.js';
import { EMPTY } from '../state/state.js';
import { change, state } from '../state/store.js';
import { passFocusTo } from './common/focus.js';
import { WordSource } from './results/remarks.js';

export function Intro(): VNode {
  const answers = exampleAnswers.outcome.value.value;
  const tryOut = (phrase: string): void => {
    // Any filter, clue or theme would spoil the answer that the example shows.
    const { lang, names, rare, keepLetters, ownFile, addFile } = state.value;
    change({ ...EMPTY, phrase, lang, names, rare, keepLetters, ownFile, addFile }, { undo: [] });
    passFocusTo('#results');
  };
  return (
    <section class="intro" aria-labelledby="intro-title">
      <h2 id="intro-title">Same letters, other words.</h2>
      <p>
        {state.value.phrase.trim() === ''
          ? 'Type a name or a phrase, and see the anagrams that read best. Then give them a theme, build your own, find a pseudonym, or solve a crossword clue.'
          : 'That has no letters yet. Spaces and punctuation do not count.'}
      </p>
      <WordSource />
      {examples.value.length > 0 && (
        <ul class="examples" aria-label="Examples">
          {examples.value.map((phrase) => (
            <li key={phrase} lang={state.value.lang}>
              <button type="button" onClick={() => tryOut(phrase)}>
                <span class="example-phrase">{phrase}</span>{' '}
                <span class="example-answer">{answers?.get(phrase) ?? '…'}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
