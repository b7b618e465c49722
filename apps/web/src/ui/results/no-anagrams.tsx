import { LANGUAGES } from '@x/languages';
import type { VNode } from 'preact';
import { causes } from '../../client/causes.js';
import { isListReplaced } from '../../client/file-reading.js';
import { nameOf } from '../../state/settings.js';
import { change, state } from '../../state/store.js';
import { listOf, quoted } from '../../wording.js';
import { clueOffers } from '../clue-offer.js';
import { clearing } from '../common/clearing.js';
import { Remedies, type Remedy } from '../common/problem.js';

export function NoAnagrams({ isOnlyItself }: { isOnlyItself?: boolean }): VNode {
  const { reason, remedies = [] } = diagnosis();
  return (
    <div class="none">
      <h2>{isOnlyItself ? 'Its only anagram is itself' : 'No anagrams'}</h2>
      <p class="hint" role="status">
        {reason}
      </p>
      <div class="remedies">
        <Remedies remedies={remedies} />
      </div>
    </div>
  );
}

function diagnosis(): { reason?: string; remedies?: Remedy[] } {
  const { value: groups = [], isPending } = causes.outcome.value;
  if (isPending) return {};
  if (groups.length > 0) {
    const each = groups.map((group) => `without ${listOf(group.map(nameOf))}`);
    const remedies = groups.map((group) => clearing(...group));
    return { reason: `There would be some ${listOf(each, 'or')}.`, remedies };
  }

  const { phrase, lang, names, rare } = state.value;
  const [offer] = clueOffers.value;
  if (offer)
    return {
      reason: `That looks like a clue. Choose ${quoted(offer.label)} above, or press Enter.`,
    };
  if (/\d/.test(phrase)) {
    const act = (): void => change({ phrase: phrase.replace(/\d/g, '') });
    return {
      reason: 'Digits count as letters.',
      remedies: [{ label: 'Leave out the digits', act }],
    };
  }
  const hasMore = lang === 'en' ? !(names && rare) : LANGUAGES[lang].hasRare && !rare;
  const more = hasMore && !isListReplaced.value ? 'add more words' : 'choose a larger word file';
  return { reason: `Try a few more letters, or ${more} under “Words”.` };
}
