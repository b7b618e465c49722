import { computed } from '@preact/signals';
import type { VNode } from 'preact';
import { type Offer, offersFor } from '../state/clue-offers.js';
import { change, field, letterRules } from '../state/store.js';
import { lastClue } from '../state/typing.js';
import { passFocusTo } from './common/focus.js';
import { showTool } from './tools/open-tool.js';

const phrase = field('phrase');

export const clueOffers = computed(() => offersFor(phrase.value, letterRules.value));

export function acceptOffer({ parts }: Offer): void {
  change(parts);
  showTool('Clue');
  passFocusTo('#results');
}

/** Offers to take the phrase as it was probably meant, or else to undo what it cleared. */
export function ClueOffer(): VNode {
  const restoring = lastClue.value
    ? [{ label: 'Bring back the last clue', parts: lastClue.value }]
    : [];
  const isOfPhrase = clueOffers.value.length > 0;
  return (
    <>
      {(isOfPhrase ? clueOffers.value : restoring).map((offer) => (
        <button
          key={offer.label}
          type="button"
          class={isOfPhrase ? undefined : 'quiet'}
          onClick={() => acceptOffer(offer)}
        >
          {offer.label}
        </button>
      ))}
    </>
  );
}
