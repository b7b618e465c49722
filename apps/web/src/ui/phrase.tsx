import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import {
  canUndo,
  explainMisfit,
  fittingWords,
  hasChosen,
  isFinished,
  letterCount,
  lettersLeft,
  rack,
  tiles,
  undo,
} from '../state/builder.js';
import { pick, state } from '../state/store.js';
import { countOf, showLetters } from '../wording.js';
import { typedField } from './common/fields.js';
import { phraseTiles, Tiles } from './common/tiles.js';
import { KeptWords } from './kept-words.js';

export function Phrase(): VNode {
  useEffect(() => {
    // On a phone, a shared link should open on its results and not on a keyboard.
    if (state.value.phrase === '') document.getElementById('phrase')?.focus();
  }, []);
  const { free, kept } = rack.value;
  return (
    <section class="phrase">
      <label for="phrase">Phrase</label>
      <input
        id="phrase"
        dir="auto"
        placeholder="Type a name or a phrase"
        {...typedField('phrase')}
      />
      <div class="rack">
        <Tiles
          words={phraseTiles(tiles.value, (place) => free[place] === undefined)}
          label={`Tiles left: ${showLetters(lettersLeft.value) || 'none'}`}
        />
        <p class="hint" role="status">
          {describeRack()}
        </p>
      </div>
      <div class="line">
        <KeptWords />
        {isFinished.value && (
          <button type="button" class="primary" onClick={() => pick(fittingWords.value)}>
            Show my anagram
          </button>
        )}
        {hasChosen.value && (
          <button type="button" aria-disabled={!canUndo.value} onClick={undo}>
            Undo
          </button>
        )}
      </div>
      <div role="status" class="misfits">
        {kept.map(
          ({ word, missing }) =>
            missing.length > 0 && (
              <p key={word}>{explainMisfit(word, missing)} It is left out for now.</p>
            ),
        )}
      </div>
    </section>
  );
}

function describeRack(): string {
  if (letterCount.value === 0) return '';
  if (isFinished.value) return 'That is an anagram.';
  if (fittingWords.value.length === 0) return countOf(letterCount.value, 'letter');
  return `${countOf(lettersLeft.value.length, 'letter')} left`;
}
