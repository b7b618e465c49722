import { choose } from '../../state/builder.js';
import { cleared, nameOf, type Setting } from '../../state/settings.js';
import type { Remedy } from './problem.js';

const LABELS: Partial<Record<Setting, string>> = {
  kept: 'Put back the kept words',
  banned: 'Allow the banned words',
  ownFile: 'Use the usual word list',
};

/** The button that clears some settings. */
export function clearing(...settings: readonly Setting[]): Remedy {
  const [only] = settings;
  const label = settings.length > 1 ? 'Clear these' : (LABELS[only] ?? `Clear ${nameOf(only)}`);
  return { label, act: () => choose(cleared(settings)) };
}
