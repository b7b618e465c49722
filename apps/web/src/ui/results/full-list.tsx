import type { VNode } from 'preact';
import { type Listing, pageLoad } from '../../client/listing.js';
import { change, field } from '../../state/store.js';
import { Problem } from '../common/problem.js';
import { Jump } from './jump.js';
import { NoAnagrams, Notes } from './remarks.js';
import { VirtualRows } from './virtual-rows.js';

const wantedPosition = field('at');

export function FullList({ listing }: { listing: Listing }): VNode {
  const { problem } = pageLoad.outcome.value;
  const rows = listing.rowsFrom(wantedPosition.value);
  const at = wantedPosition.value < rows ? wantedPosition.value : rows - 1n;
  const recovery =
    at > 0n
      ? { action: 'Back to the start', onAction: () => change({ at: 0n }) }
      : { action: 'Try again', onAction: pageLoad.retry };
  return (
    <>
      <Notes notes={listing.notes.value} />
      {rows === 0n ? (
        <NoAnagrams />
      ) : (
        <>
          <Jump at={at} size={listing.exactSize} />
          {problem && <Problem {...recovery}>{problem}</Problem>}
          <VirtualRows key={listing} listing={listing} rows={rows} at={at} />
        </>
      )}
    </>
  );
}
