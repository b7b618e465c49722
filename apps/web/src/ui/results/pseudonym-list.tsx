import type { VNode } from 'preact';
import { FOR_PSEUDONYMS } from '../../client/network/files.js';
import { pseudonyms, pseudonymsShown } from '../../client/pseudonyms.js';
import {
  BUILD_SETTINGS,
  CLUE_SETTINGS,
  FILTER_SETTINGS,
  type Setting,
} from '../../state/settings.js';
import { Loading } from '../common/loading.js';
import { Failure } from '../common/problem.js';
import { Notes, Unused } from './remarks.js';
import { Row } from './row.js';
import { ShortList } from './short-list.js';

const UNUSED: readonly Setting[] = [
  'about',
  ...BUILD_SETTINGS,
  ...FILTER_SETTINGS,
  ...CLUE_SETTINGS,
  'ownFile',
];

export function PseudonymList(): VNode {
  const { value: found, isPending } = pseudonyms.outcome.value;
  const shown = found?.names.slice(0, pseudonymsShown.size.value) ?? [];
  const hasInitials = shown[0]?.initial !== undefined;
  return (
    <>
      <Loading downloads={FOR_PSEUDONYMS} />
      <Failure of={pseudonyms} />
      <Unused settings={UNUSED} by="Pseudonyms" />
      <Notes
        notes={
          hasInitials
            ? ['No first name and surname have all the letters, so these have a middle initial.']
            : []
        }
      />
      {found?.names.length === 0 && (
        <div class="none">
          <h2>No pseudonyms</h2>
          <p class="hint">
            No first name and surname of the United States have these letters, even with a middle
            initial. Try adding or leaving out a middle name.
          </p>
        </div>
      )}
      <ShortList
        label="Anagrams"
        rows={
          found
            ? shown.map(({ words }, at) => <Row key={at} words={words} search={found.search} />)
            : []
        }
        isBusy={isPending}
        more={
          shown.length < (found?.names.length ?? 0) && {
            label: 'More pseudonyms',
            show: pseudonymsShown.showMore,
          }
        }
      />
    </>
  );
}
