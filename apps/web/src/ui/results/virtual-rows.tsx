import type { VNode } from 'preact';
import { useCallback, useLayoutEffect, useRef } from 'preact/hooks';
import { type Listing, pageLoad } from '../../client/listing.js';
import { change } from '../../state/store.js';
import { showNumber } from '../../wording.js';
import { reveal } from '../common/focus.js';
import { useRovingFocus } from '../common/roving-focus.js';
import { Row } from './row.js';
import { usePosition } from './use-position.js';
import { useVirtualizer } from './use-virtualizer.js';

/**
 * No element can be a billion rows high. So the one that scrolls holds three sections of this many,
 * and whenever scrolling stops, the section in view becomes the middle one.
 */
const SECTION = 1000n;
const SCROLLABLE = 3n * SECTION;
const ROW_PIXELS = 44;
/** From here on, a row's number is too wide to go beside it on a phone. */
const FAR = 1_000_000n;
/** Screen readers take the size of a list as a 32-bit number, and -1 for one that is unknown. */
const LARGEST_SET = 2n ** 31n - 1n;

interface Props {
  listing: Listing;
  rows: bigint;
  /** The position to have at the top. */
  at: bigint;
}

export function VirtualRows({ listing, rows, at }: Props): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const roving = useRovingFocus<HTMLOListElement>();
  const base = larger(0n, smaller((at / SECTION - 1n) * SECTION, rows - SCROLLABLE));
  const positionOf = (index: number): bigint => base + BigInt(index);
  const virtualizer = useVirtualizer({
    count: Number(smaller(SCROLLABLE, rows - base)),
    getScrollElement: () => scroller.current,
    getItemKey: useCallback(positionOf, [base]),
    estimateSize: () => ROW_PIXELS,
    overscan: 4,
    useScrollendEvent: true,
  });
  const items = virtualizer.getVirtualItems();
  const hasRows = listing.at(at) !== undefined && listing.missingPage === undefined;
  const { top, onScrollStart } = usePosition(virtualizer, { base, at, hasRows });
  const [first, last] = [items[0]?.index, items.at(-1)?.index];
  useLayoutEffect(() => {
    if (first !== undefined && last !== undefined)
      listing.inView.value = [positionOf(first), positionOf(last)];
  }, [base, first, last]);
  if (hasRows) listing.lastShown = at;

  /** The row that Home or End leads to, until it is there to take the focus. */
  const sought = useRef<bigint | undefined>(undefined);
  useLayoutEffect(() => {
    if (sought.current === undefined) return;
    const row = scroller.current?.querySelector<HTMLElement>(
      `[data-index="${sought.current - base}"] button`,
    );
    row?.focus({ preventScroll: true });
    if ((row && hasRows) || sought.current !== at) sought.current = undefined;
  });

  const size = listing.exactSize;
  const isNumbered = size !== undefined && size <= LARGEST_SET;
  const onKeyDown = (event: KeyboardEvent): void => {
    // These two go past the rows that the list holds.
    if (event.key !== 'Home' && event.key !== 'End') {
      roving.onKeyDown(event);
      return;
    }
    event.preventDefault();
    const position = event.key === 'Home' ? 0n : rows - 1n;
    if (position === at) roving.onKeyDown(event);
    else sought.current = position;
    change({ at: position });
    reveal(scroller.current as HTMLElement);
  };
  return (
    <div
      ref={scroller}
      class={at >= FAR ? 'scroller far' : 'scroller'}
      onWheel={onScrollStart}
      onPointerDown={onScrollStart}
    >
      <ol
        class="rows"
        aria-label="Anagrams"
        aria-busy={pageLoad.outcome.value.isPending}
        style={{
          height: `${virtualizer.getTotalSize()}px`,
          paddingTop: `${items[0]?.start ?? 0}px`,
        }}
        {...roving}
        onKeyDown={onKeyDown}
      >
        {items.map(({ index }) => {
          const position = positionOf(index);
          return (
            <li
              key={String(position)}
              ref={virtualizer.measureElement}
              data-index={index}
              data-number={showNumber(position + 1n)}
              aria-setsize={isNumbered ? Number(size) : -1}
              aria-posinset={isNumbered ? Number(position + 1n) : undefined}
            >
              <Row
                words={listing.at(position)}
                search={listing.search}
                isStart={position === top}
              />
            </li>
          );
        })}
      </ol>
    </div>
  );
}

const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
