import type { VNode } from 'preact';
import { type Listing, pageLoad } from '../../client/listing.js';
import { change, field } from '../../state/store.js';
import { Problem, retryLabel } from '../common/problem.js';
import { ExportBar } from './export-bar.js';
import { Jump } from './jump.js';
import { NoAnagrams, Notes } from './remarks.js';
import { VirtualRows } from './virtual-rows.js';

const wantedPosition = field('at');

export function FullList({ listing }: { listing: Listing }): VNode {
  const { problem, isPending } = pageLoad.outcome.value;
  const rows = listing.rowsFrom(wantedPosition.value);
  const at = wantedPosition.value < rows ? wantedPosition.value : rows - 1n;
  return (
    <>
      {rows === 0n && <NoAnagrams />}
      <Notes notes={listing.notes.value} />
      {problem && <PageProblem problem={problem} at={at} />}
      {rows > 0n && !(problem && at === 0n) && (
        <>
          <Jump key={listing.ordered} at={at} size={listing.exactSize} />
          {isPending && <p class="finding">Finding these rows. A far jump can take a while.</p>}
          <VirtualRows key={listing} listing={listing} rows={rows} at={at} />
          <ExportBar />
        </>
      )}
    </>
  );
}

function PageProblem({ problem, at }: { problem: string; at: bigint }): VNode {
  const action = retryLabel(problem);
  const recovery =
    action || at === 0n
      ? { action, onAction: pageLoad.retry }
      : { action: 'Back to the start', onAction: () => change({ at: 0n }) };
  return <Problem {...recovery}>{problem}</Problem>;
}
