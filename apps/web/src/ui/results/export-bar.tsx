import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  cancelExports,
  exportCap,
  exports,
  isBeingMade,
  startExport,
} from '../../client/export.js';
import { showNumber } from '../../wording.js';
import { Toggle } from '../common/fields.js';
import { Problem } from '../common/problem.js';

/** `at` is the position of the row at the top of the view. */
export function ExportBar({ at = 0n }: { at?: bigint }): VNode {
  const [isFromView, setFromView] = useState(false);
  const start = isFromView ? at : 0n;
  const pending = exports.value.filter(isBeingMade).length;
  const summaries = new Set(exports.value.flatMap(({ summary }) => summary ?? []));
  const problems = new Set(exports.value.flatMap(({ problem }) => problem ?? []));
  return (
    <div class="export">
      <button type="button" onClick={() => startExport('txt', start)}>
        Save as text
      </button>
      <button type="button" onClick={() => startExport('csv', start)}>
        Save as CSV
      </button>
      <span class="hint">
        Up to {showNumber(exportCap())} anagrams, from number {showNumber(start + 1n)}
      </span>
      {at > 0n && (
        <Toggle label="Start at the row in view" isOn={isFromView} onChange={setFromView} />
      )}
      <p class="hint" role="status">
        {[...summaries].join(' ')}
        {pending > 0 && (
          <>
            {pending === 1 ? ' Making the file… ' : ` Making ${pending} files… `}
            <button type="button" class="quiet" onClick={cancelExports}>
              Cancel
            </button>
          </>
        )}
      </p>
      {[...problems].map((problem) => (
        <Problem key={problem}>No file was saved. {problem}</Problem>
      ))}
    </div>
  );
}
