import type { VNode } from 'preact';
import { best, bestShown, MOST_RANKED } from '../../client/best.js';
import { search } from '../../client/search.js';
import { knownTotal } from '../../client/total.js';
import { Problem, retryLabel } from '../common/problem.js';
import { useRovingFocus } from '../common/roving-focus.js';
import { ExportBar } from './export-bar.js';
import { NoAnagrams, Notes } from './remarks.js';
import { Row } from './row.js';

export function BestList(): VNode {
  const roving = useRovingFocus<HTMLOListElement>();
  const { value: found, problem, isPending } = best.outcome.value;
  const isStale = found?.search !== search.value;
  const size = found?.anagrams.length ?? 0;
  return (
    <div class={isPending && isStale ? 'best waiting' : 'best'}>
      {problem && (
        <Problem action={retryLabel(problem)} onAction={best.retry}>
          {problem}
        </Problem>
      )}
      {size === 0 && isPending && <p class="none hint">Searching…</p>}
      {size === 0 && !isPending && !problem && <NoAnagrams isOnlyItself={Boolean(knownTotal())} />}
      <Notes notes={isStale ? [] : (found?.notes ?? [])} />
      <ol class="rows" aria-label="Anagrams" aria-busy={isPending} {...roving}>
        {found?.anagrams.map((words, at) => (
          <li key={at} data-number={at + 1}>
            <Row words={words} search={found.search} />
          </li>
        ))}
      </ol>
      {found?.mayHaveMore &&
        (size < MOST_RANKED ? (
          <button
            type="button"
            class="more"
            aria-disabled={isPending}
            onClick={() => isPending || bestShown.showMore()}
          >
            More anagrams
          </button>
        ) : (
          <p class="hint">These are the best {MOST_RANKED}. Choose “All” for the rest.</p>
        ))}
      {size > 0 && !isPending && !found?.mayHaveMore && knownTotal() === BigInt(size + 1) && (
        <p class="hint">The one other anagram is your phrase itself.</p>
      )}
      {size > 0 && <ExportBar />}
    </div>
  );
}
