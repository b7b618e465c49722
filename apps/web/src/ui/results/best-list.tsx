import { computed } from '@preact/signals';
import type { VNode } from 'preact';
import { best, bestShown, MOST_RANKED } from '../../client/best.js';
import { FOR_THEMES, model, referenceScript, triples } from '../../client/network/files.js';
import { search } from '../../client/search.js';
import { theme, themeFiles } from '../../client/theme.js';
import { knownTotal } from '../../client/total.js';
import { isRankedByModel } from '../../client/words.js';
import { hasLetters } from '../../letters.js';
import { letterCount } from '../../state/builder.js';
import { nameOf } from '../../state/settings.js';
import { field, language } from '../../state/store.js';
import { quoted } from '../../wording.js';
import { Loading } from '../common/loading.js';
import { Failure, Problem, tryAgain } from '../common/problem.js';
import { ExportBar } from './export-bar.js';
import { NoAnagrams } from './no-anagrams.js';
import { Notes } from './remarks.js';
import { Row } from './row.js';
import { ShortList } from './short-list.js';

/** A longer phrase is ranked by the model's triples too. */
const MOST_LETTERS_BY_PAIRS = 15;

const about = field('about');
const isRough = computed(() => {
  const needed = letterCount.value > MOST_LETTERS_BY_PAIRS ? triples : model;
  return search.value !== undefined && isRankedByModel(search.value.words) && !needed.content.value;
});

export function BestList(): VNode {
  const { value: found, problem, isPending } = best.outcome.value;
  const isStale = found?.search !== search.value;
  const size = found?.anagrams.length ?? 0;
  const rough =
    isRough.value && size > 0 ? ['The ranking is rough until the language model has arrived.'] : [];
  return (
    <div class={isPending && isStale ? 'best waiting' : 'best'}>
      <ThemeStatus />
      <Failure of={best} />
      {size === 0 && isPending && <p class="none hint">Searching…</p>}
      {size === 0 && !isPending && !problem && <NoAnagrams isOnlyItself={Boolean(knownTotal())} />}
      <Notes notes={[...rough, ...(isStale ? [] : (found?.notes ?? []))]} />
      <ShortList
        label="Anagrams"
        rows={
          found?.anagrams.map((words, at) => (
            <Row key={at} words={words} search={found.search} />
          )) ?? []
        }
        isBusy={isPending}
        more={
          found?.mayHaveMore &&
          size < MOST_RANKED && { label: 'More anagrams', show: bestShown.showMore }
        }
      />
      <Ending />
      {size > 0 && <ExportBar />}
    </div>
  );
}

/** Why the list ends before the total. */
function Ending(): VNode | null {
  const { value: found, isPending } = best.outcome.value;
  const size = found?.anagrams.length ?? 0;
  if (!found || size === 0 || isPending) return null;
  const others = (knownTotal() ?? 0n) - BigInt(size);
  if (found.mayHaveMore) {
    return size < MOST_RANKED ? null : (
      <p class="hint">These are the best {MOST_RANKED}. Choose “All” for the rest.</p>
    );
  }
  if (found.isOnTheme && others > 0n) {
    return (
      <p class="hint">These have a word about {quoted(theme.value)}. Choose “All” for the rest.</p>
    );
  }
  return others === 1n ? <p class="hint">The one other anagram is your phrase itself.</p> : null;
}

/** Why the results do not follow the theme, if they do not. */
function ThemeStatus(): VNode | null {
  if (!hasLetters(about.value) || theme.value !== '') return null;
  if (language.value !== 'en') return <p class="hint">{nameOf('about')} works only in English.</p>;
  const { problem, isPending } = themeFiles.outcome.value;
  if (isPending) return <Loading downloads={FOR_THEMES} />;
  // With no problem here, the script has turned out to be damaged.
  const failure = problem ?? referenceScript.error().message;
  return (
    <Problem remedies={[tryAgain(themeFiles.retry)]}>
      {failure} Until it is, {nameOf('about')} does nothing.
    </Problem>
  );
}
