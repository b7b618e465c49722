import { splitClue } from '@x/anagrams';
import { LANGUAGES } from '@x/languages';
import type { VNode } from 'preact';
import { causes } from '../../client/causes.js';
import { isListReplaced } from '../../client/file-reading.js';
import { nameOf, type Setting } from '../../state/settings.js';
import { state } from '../../state/store.js';
import { listOf } from '../../wording.js';
import { clearing } from '../common/clearing.js';
import { Remedies } from '../common/problem.js';

export function NoAnagrams({ isOnlyItself }: { isOnlyItself?: boolean }): VNode {
  const { value = [], isPending } = causes.outcome.value;
  const groups = isPending ? [] : value;
  return (
    <div class="none">
      <h2>{isOnlyItself ? 'Its only anagram is itself' : 'No anagrams'}</h2>
      <p class="hint" role="status">
        {!isPending && (groups.length > 0 ? describeCauses(groups) : advice())}
      </p>
      <div class="remedies">
        <Remedies remedies={groups.map((group) => clearing(...group))} />
      </div>
    </div>
  );
}

function describeCauses(groups: readonly Setting[][]): string {
  const each = groups.map((group) => `without ${listOf(group.map(nameOf))}`);
  return `There would be some ${listOf(each, 'or')}.`;
}

/** For when no setting is the cause. */
function advice(): string {
  const { phrase, lang, names, rare } = state.value;
  const { enumeration } = splitClue(phrase);
  if (enumeration)
    return `The digits of ${enumeration} count as letters, unless you take the offer beside the tiles.`;
  const hasMore = lang === 'en' ? !(names && rare) : LANGUAGES[lang].hasRare && !rare;
  const more = hasMore && !isListReplaced.value ? 'add more words' : 'choose a larger word file';
  return `Try a few more letters, or ${more} under “Words”.`;
}
