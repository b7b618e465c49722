import type { ComponentChildren, VNode } from 'preact';
import { filesInUse } from '../../client/file-reading.js';
import { isOutdated, openNewVersion } from '../../client/network/new-version.js';
import type { Outcome } from '../../client/reactive.js';
import { passFocusTo } from './focus.js';

/** A button that may put something right. */
export interface Remedy {
  label: string;
  act(): void;
}

export function Problem({
  children,
  remedies = [],
}: {
  children: ComponentChildren;
  remedies?: readonly Remedy[];
}): VNode {
  return (
    <div class="problem">
      <p role="alert">{children}</p>
      <Remedies remedies={remedies} />
    </div>
  );
}

export function Remedies({ remedies }: { remedies: readonly Remedy[] }): VNode {
  const use = ({ act }: Remedy): void => {
    act();
    passFocusTo('.definition[open] .close', '#results', '#phrase');
  };
  return (
    <>
      {remedies.map((remedy) => (
        <button key={remedy.label} type="button" onClick={() => use(remedy)}>
          {remedy.label}
        </button>
      ))}
    </>
  );
}

export function tryAgain(act: () => void): Remedy {
  if (!isOutdated.value) return { label: 'Try again', act };
  return {
    label: filesInUse.value.length > 0 ? 'Reload, without the word file' : 'Reload',
    act: openNewVersion,
  };
}

interface Loader {
  outcome: { value: Outcome<unknown> };
  retry(): void;
}

/** Why something could not be loaded, if it could not. The engine would only refuse again, so that has no second try. */
export function Failure({ of, lead }: { of: Loader; lead?: string }): VNode | null {
  const { problem, canRetry } = of.outcome.value;
  if (problem === undefined) return null;
  return (
    <Problem remedies={canRetry ? [tryAgain(of.retry)] : []}>
      {lead ? `${lead} ${problem}` : problem}
    </Problem>
  );
}
