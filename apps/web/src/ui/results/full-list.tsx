import type { VNode } from 'preact';
import { type Listing, pageLoad } from '../../client/listing.js';
import { change, field } from '../../state/store.js';
import { Problem, Remedies, tryAgain } from '../common/problem.js';
import { ExportBar } from './export-bar.js';
import { Jump } from './jump.js';
import { NoAnagrams } from './no-anagrams.js';
import { Notes, Unused } from './remarks.js';
import { VirtualRows } from './virtual-rows.js';

const wantedPosition = field('at');

export function FullList({ listing }: { listing: Listing }): VNode {
  const { problem, canRetry, isPending } = pageLoad.outcome.value;
  const rows = listing.rowsFrom(wantedPosition.value);
  const at = wantedPosition.value < rows ? wantedPosition.value : rows - 1n;
  const goBack = (label: string) =>
    at === listing.lastShown ? [] : [{ label, act: () => change({ at: listing.lastShown }) }];
  return (
    <>
      {rows === 0n && <NoAnagrams />}
      <Unused settings={['about']} by="“All” and “Shuffled”" />
      <Notes notes={listing.notes.value} />
      {problem && (
        <Problem remedies={canRetry ? [tryAgain(pageLoad.retry)] : goBack('Go back')}>
          {problem}
        </Problem>
      )}
      {rows > 0n && !(problem && at === 0n) && (
        <>
          <Jump key={listing.ordered} at={at} size={listing.exactSize} />
          {isPending && (
            <p class="finding">
              Finding these rows. A far jump can take up to a minute.
              <Remedies remedies={goBack('Cancel')} />
            </p>
          )}
          <VirtualRows key={listing} listing={listing} rows={rows} at={at} />
          <ExportBar at={at} />
        </>
      )}
    </>
  );
}
