import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { describeChanges } from '../letters.js';
import {
  canUndo,
  explainMisfit,
  hasChosen,
  isFinished,
  letterCount,
  rack,
  startAgain,
  tiles,
  undo,
} from '../state/builder.js';
import { wantsAnswers } from '../state/clue.js';
import { letterRules, pick, state } from '../state/store.js';
import { countOf, showLetters } from '../wording.js';
import { acceptOffer, ClueOffer, clueOffers } from './clue-offer.js';
import { typedField } from './common/fields.js';
import { phraseTiles, Tiles } from './common/tiles.js';
import { KeptWords } from './kept-words.js';
import { LanguagePicker } from './language.js';

export function Phrase(): VNode {
  useEffect(() => {
    // On a phone, a shared link should open on its results and not on a keyboard.
    if (state.value.phrase === '' && !wantsAnswers(state.value))
      document.getElementById('phrase')?.focus();
  }, []);
  const { free, kept, blanksLeft, fitting } = rack.value;
  const { blanks, banned } = state.value;
  const blankTiles = Array.from({ length: blanks }, (_, at) => ({
    letter: '?',
    isUsed: at >= blanksLeft,
  }));
  const hasWords = kept.length + banned.length > 0;
  return (
    <section class="phrase">
      <label for="phrase">Phrase</label>
      <LanguagePicker />
      <input
        id="phrase"
        dir="auto"
        placeholder="Type a name or a phrase"
        {...typedField('phrase')}
        onKeyDown={acceptOnEnter}
      />
      <div class="rack">
        <Tiles
          words={[...phraseTiles(tiles.value, (place) => free[place] === undefined), blankTiles]}
          label={`Tiles left: ${showLetters(lettersLeft()) || 'none'}`}
        />
        <p class="hint" role="status">
          {describeRack()}
        </p>
        <ClueOffer />
      </div>
      <div class="line">
        <KeptWords />
        {isFinished.value && (
          <button
            type="button"
            class="primary"
            onClick={() => pick(fitting.map(({ text }) => text))}
          >
            Show my anagram
          </button>
        )}
        {hasChosen.value && (
          <button type="button" data-repeats aria-disabled={!canUndo.value} onClick={undo}>
            Undo
          </button>
        )}
        {(hasChosen.value || hasWords) && (
          <button type="button" aria-disabled={!hasWords} onClick={() => hasWords && startAgain()}>
            Start again
          </button>
        )}
      </div>
      <div role="status" class="misfits">
        {kept.map(
          ({ text: word, missing }) =>
            missing.length > 0 && (
              <p key={word}>{explainMisfit(word, missing)} It is left out for now.</p>
            ),
        )}
      </div>
    </section>
  );
}

function acceptOnEnter({ key, isComposing }: KeyboardEvent): void {
  const [offer] = clueOffers.value;
  if (key === 'Enter' && !isComposing && offer) acceptOffer(offer);
}

function lettersLeft(): string[] {
  return rack.value.free.flatMap((letter) => letter ?? []);
}

function describeRack(): string {
  if (letterCount.value === 0) return '';
  const { blanksLeft, fitting } = rack.value;
  const { phrase, spare } = state.value;
  if (isFinished.value) {
    const changes = describeChanges(
      phrase,
      fitting.map(({ text }) => text),
      letterRules.value,
    );
    return changes === '' ? 'That is an anagram.' : `That is finished: it ${changes}.`;
  }
  return [
    fitting.length === 0
      ? countOf(letterCount.value, 'letter')
      : `${countOf(lettersLeft().length, 'letter')} left`,
    blanksLeft > 0 && `${countOf(blanksLeft, 'blank')} to add`,
    spare > 0 && `${spare} to leave out`,
  ]
    .filter(Boolean)
    .join(', ');
}
