import type { VNode } from 'preact';
import { pseudonyms } from '../../client/pseudonyms.js';
import { knownTotal, total } from '../../client/total.js';
import { field } from '../../state/store.js';
import { countOf } from '../../wording.js';

const view = field('view');

export function Total(): VNode {
  const isOfNames = view.value === 'pseudonyms';
  return (
    <p class={isOfNames || knownTotal() !== undefined ? 'total' : 'total unknown'} role="status">
      {isOfNames ? describePseudonyms() : describeTotal()}
    </p>
  );
}

function describeTotal(): string {
  const { value, isPending } = total.outcome.value;
  if (isPending) return 'Counting…';
  if (value?.refusal) return 'Total out of reach';
  return value?.count === undefined ? '' : countOf(value.count, 'anagram');
}

function describePseudonyms(): string {
  const { value } = pseudonyms.outcome.value;
  return value ? countOf(value.names.length, 'pseudonym') : '';
}

export function TotalProblem(): VNode {
  const { value, canRetry, isPending } = total.outcome.value;
  // Any other problem is with the search itself, and the results tell of it.
  return (
    <div class="hint" role="status">
      {!isPending && value?.refusal}
      {canRetry && (
        <>
          The count stopped unexpectedly.{' '}
          <button type="button" class="quiet" onClick={total.retry}>
            Count again
          </button>
        </>
      )}
    </div>
  );
}
