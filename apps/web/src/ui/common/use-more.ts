import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focusInView } from './focus.js';

/**
 * The click of a button that adds items to a list. They push it out of view, so when they come, the
 * first of them takes over the focus.
 */
export function useMore(
  list: RefObject<HTMLElement | null>,
  length: number,
  showMore: () => void,
): (event: MouseEvent) => void {
  const asked = useRef<{ button: Element; length: number } | undefined>(undefined);
  useLayoutEffect(() => {
    const before = asked.current;
    asked.current = undefined;
    if (before === undefined || length <= before.length) return;
    const { activeElement, body } = document;
    const hasMovedOn =
      activeElement !== before.button &&
      activeElement !== body &&
      !list.current?.contains(activeElement);
    if (!hasMovedOn) focusInView(list.current?.children[before.length]?.querySelector('button'));
  }, [length]);
  return ({ currentTarget }) => {
    asked.current = { button: currentTarget as Element, length };
    showMore();
  };
}
