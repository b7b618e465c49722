import type { VNode } from 'preact';
import { passFocusTo } from '../common/focus.js';

export function RemoveFile({ file, onRemove }: { file: File; onRemove(file: File): void }): VNode {
  const remove = (): void => {
    onRemove(file);
    passFocusTo('.drop-zone input');
  };
  return (
    <button
      type="button"
      class="icon remove"
      aria-label={`Remove ${file.name}`}
      title="Remove"
      onClick={remove}
    />
  );
}
