import type { ComponentChildren, VNode } from 'preact';
import { WORKER_DIED } from '../../client/engine-worker.js';
import { passFocusTo } from './focus.js';

interface Props {
  children: ComponentChildren;
  /** The label of a button that may put it right. */
  action?: string;
  onAction?: () => void;
}

export function Problem({ children, action, onAction }: Props): VNode {
  const act = (): void => {
    onAction?.();
    passFocusTo('#results', '#phrase');
  };
  return (
    <div class="problem">
      <p role="alert">{children}</p>
      {action && (
        <button type="button" onClick={act}>
          {action}
        </button>
      )}
    </div>
  );
}

/** The engine would only refuse again, so a second try is offered only for a worker that died. */
export function retryLabel(problem: string): string | undefined {
  return problem === WORKER_DIED ? 'Try again' : undefined;
}
