import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  /** Its class. The element that names it has the id `${name}-title`. */
  name: string;
  isOpen: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** A dialog over the rest of the page. Its button, Escape and a click outside it all close it. */
export function Overlay({ name, isOpen, onClose, children }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const wasPressedOutside = useRef(false);
  // Building it and opening it each have a frame, so that neither is long.
  useEffect(() => (isOpen ? dialog.current?.showModal() : undefined), [isOpen]);
  useLayoutEffect(() => (isOpen ? undefined : dialog.current?.close()), [isOpen]);
  // The browser's own `closedby` would take the second half of a double click for a click outside.
  const outside = {
    onPointerDown({ target }: PointerEvent): void {
      wasPressedOutside.current = target === dialog.current;
    },
    onClick({ target }: MouseEvent): void {
      if (wasPressedOutside.current && target === dialog.current) onClose();
    },
  };
  return (
    <dialog
      ref={dialog}
      class={name}
      aria-labelledby={`${name}-title`}
      onClose={onClose}
      {...outside}
    >
      {isOpen && (
        <div class="sheet">
          <button type="button" class="icon remove close" aria-label="Close" onClick={onClose} />
          {children}
        </div>
      )}
    </dialog>
  );
}
