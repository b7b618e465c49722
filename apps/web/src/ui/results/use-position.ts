import type { Virtualizer } from '@tanstack/virtual-core';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { amend } from '../../state/store.js';

interface Positions {
  /** That of the first row that the element holds. */
  base: bigint;
  /** The one to have at the top. */
  at: bigint;
  /** Whether the rows there have loaded. */
  hasRows: boolean;
}

/**
 * Keeps a list's scrolling and the state's position in step, each following the other. Gives the
 * position that is at the top, and a function to call when the person starts to scroll.
 */
export function usePosition(
  virtualizer: Virtualizer<HTMLElement, HTMLElement>,
  { base, at, hasRows }: Positions,
): { top: bigint; onScrollStart(): void } {
  // Rounding can leave a pixel of the row above.
  const topRow = virtualizer.getVirtualItemForOffset((virtualizer.scrollOffset ?? 0) + 2);
  const top = base + BigInt(topRow?.index ?? 0);
  const shown = useRef<{ base?: bigint; at?: bigint; wasScrolling?: boolean }>({});
  /** A jump lands by estimated heights, and is put right until the real ones are known. */
  const isLanding = useRef(false);

  useLayoutEffect(() => {
    const { isScrolling, scrollElement } = virtualizer;
    const before = shown.current;
    shown.current = { base, at, wasScrolling: isScrolling };
    // One of the last rows cannot come to the top, and is still the position that was asked for.
    const isAway = top > at || (top < at && !isScrolledToEnd(scrollElement as HTMLElement));
    isLanding.current ||= before.at !== at;

    if (before.base !== base || before.at !== at || (isLanding.current && isAway)) {
      virtualizer.scrollToIndex(Number(at - base), { align: 'start' });
    } else if (!isScrolling && !isAway && hasRows) {
      isLanding.current = false;
    } else if (!isScrolling && isAway && before.wasScrolling) {
      shown.current.at = top;
      amend({ at: top });
    }
  });
  return {
    top,
    onScrollStart(): void {
      isLanding.current = false;
    },
  };
}

function isScrolledToEnd({ scrollTop, clientHeight, scrollHeight }: HTMLElement): boolean {
  return scrollTop + clientHeight >= scrollHeight - 1;
}
