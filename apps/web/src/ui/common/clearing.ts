import { cleared, nameOf, type Setting } from '../../state/settings.js';
import { change, state, undoSteps } from '../../state/store.js';
import type { Remedy } from './problem.js';

const LABELS: Partial<Record<Setting, string>> = {
  kept: 'Put back the kept words',
  banned: 'Allow the banned words',
  ownFile: 'Use the usual word list',
};

/** The button that clears some settings. */
export function clearing(...settings: readonly Setting[]): Remedy {
  const [only] = settings;
  const act = (): void => {
    const { kept, banned } = state.value;
    const isChoice = settings.includes('kept') || settings.includes('banned');
    change(cleared(settings), isChoice ? { undo: [...undoSteps.value, { kept, banned }] } : {});
  };
  return {
    label: settings.length > 1 ? 'Clear these' : (LABELS[only] ?? `Clear ${nameOf(only)}`),
    act,
  };
}
