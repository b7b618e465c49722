import type { ComponentChildren, VNode } from 'preact';

interface Props {
  children: ComponentChildren;
  /** The label of a button that may put it right. */
  action?: string;
  onAction?: () => void;
}

export function Problem({ children, action, onAction }: Props): VNode {
  return (
    <div class="problem">
      <p role="alert">{children}</p>
      {action && (
        <button type="button" onClick={onAction}>
          {action}
        </button>
      )}
    </div>
  );
}
