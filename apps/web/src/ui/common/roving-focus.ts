import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focusInView } from './focus.js';

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

interface Roving<Group> {
  ref: RefObject<Group | null>;
  tabIndex: -1;
  onKeyDown(event: KeyboardEvent): void;
  onFocusIn(event: FocusEvent): void;
}

/**
 * Makes a group of buttons one stop for Tab, with the arrow keys, Home and End moving inside it. When the focused
 * button goes, the one marked `data-start`, or else the one now in its place or the first, takes over.
 */
export function useRovingFocus<Group extends HTMLElement>(): Roving<Group> {
  const ref = useRef<Group>(null);
  const stop = useRef<{ button?: HTMLElement; index: number }>({ index: 0 });
  const buttons = (): HTMLElement[] => [...(ref.current?.querySelectorAll('button') ?? [])];
  const setStop = (button: HTMLElement | undefined): void => {
    const all = buttons();
    stop.current = { button, index: button ? all.indexOf(button) : 0 };
    for (const each of all) each.tabIndex = each === button ? 0 : -1;
  };

  // This is read before the render, which may move or remove that button.
  const hadFocus = ref.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    const all = buttons();
    const { button, index } = stop.current;
    const start = ref.current?.querySelector<HTMLElement>('[data-start]');
    const stays = button?.isConnected && (hadFocus || !start);
    setStop(stays ? button : (start ?? all[hadFocus ? index : 0] ?? all[0]));
    if (!hadFocus) return;
    const heir = stop.current.button ?? ref.current;
    // Only someone who goes by the keyboard needs to see it, and a list with a start scrolls by itself.
    heir?.focus({ preventScroll: true });
    if (!stays && !start && heir?.matches(':focus-visible')) focusInView(heir);
  });

  return {
    ref,
    tabIndex: -1,
    onKeyDown(event: KeyboardEvent): void {
      // Alt and an arrow is Back.
      if (!(event.key in STEPS) || event.altKey || event.metaKey) return;
      event.preventDefault();
      const all = buttons();
      all[Math.max(0, Math.min(stop.current.index + STEPS[event.key], all.length - 1))]?.focus();
    },
    onFocusIn({ target }: FocusEvent): void {
      if (target instanceof HTMLButtonElement) setStop(target);
    },
  };
}
