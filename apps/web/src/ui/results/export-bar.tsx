import type { VNode } from 'preact';
import { cancelExport, EXPORT_CAPS, exporting, startExport } from '../../client/export.js';
import { field } from '../../state/store.js';
import { showNumber } from '../../wording.js';
import { Problem } from '../common/problem.js';

const view = field('view');

export function ExportBar(): VNode {
  const { value: summary, problem, isPending } = exporting.outcome.value;
  return (
    <div class="export">
      <button type="button" onClick={() => startExport('txt')}>
        Save as text
      </button>
      <button type="button" onClick={() => startExport('csv')}>
        Save as CSV
      </button>
      <span class="hint">Up to {showNumber(EXPORT_CAPS[view.value])} anagrams, from number 1</span>
      <p class="hint" role="status">
        {isPending ? 'Making the file… ' : summary}
        {isPending && (
          <button type="button" class="quiet" onClick={cancelExport}>
            Cancel
          </button>
        )}
      </p>
      {problem && <Problem>No file was saved. {problem}</Problem>}
    </div>
  );
}
