import type { VNode } from 'preact';
import { cleared, inForce, type Setting } from '../../state/settings.js';
import { change, state } from '../../state/store.js';

export function ClearButton({
  label,
  settings,
}: {
  label: string;
  settings: readonly Setting[];
}): VNode {
  const isClear = inForce(state.value, settings).length === 0;
  return (
    <button
      type="button"
      class="clear"
      aria-disabled={isClear}
      onClick={() => isClear || change(cleared(settings))}
    >
      {label}
    </button>
  );
}
