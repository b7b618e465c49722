import type { ComponentChildren, VNode } from 'preact';
import { useRovingFocus } from '../common/roving-focus.js';
import { useMore } from '../common/use-more.js';

interface Props {
  label: 'Anagrams' | 'Answers';
  rows: readonly ComponentChildren[];
  isBusy: boolean;
  /** The button for more rows, if there may be more. */
  more?: { label: string; show(): void } | false;
}

/** A numbered list that holds all its rows. */
export function ShortList({ label, rows, isBusy, more }: Props): VNode {
  const roving = useRovingFocus<HTMLOListElement>();
  const showMore = useMore(roving.ref, rows.length, () => !isBusy && more && more.show());
  return (
    <>
      <ol class="rows" aria-label={label} aria-busy={isBusy} {...roving}>
        {rows.map((row, at) => (
          <li key={at} data-number={at + 1}>
            {row}
          </li>
        ))}
      </ol>
      {more && (
        <button type="button" class="more" aria-disabled={isBusy} onClick={showMore}>
          {more.label}
        </button>
      )}
    </>
  );
}
