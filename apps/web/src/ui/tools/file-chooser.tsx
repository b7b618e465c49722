import type { ComponentChildren, VNode } from 'preact';

interface Props {
  children: ComponentChildren;
  isSingle?: boolean;
  onFiles(files: File[]): void;
}

export function FileChooser({ children, isSingle, onFiles }: Props): VNode {
  const choose = (input: HTMLInputElement): void => {
    if (input.files?.length) onFiles([...input.files]);
    // Or else the same file could not be chosen again, once it has been mended.
    input.value = '';
  };
  return (
    <label class="drop-zone">
      {children}
      <input
        type="file"
        class="unseen"
        multiple={!isSingle}
        onChange={({ currentTarget }) => choose(currentTarget)}
      />
    </label>
  );
}
