import type { Ref, VNode } from 'preact';

/** Past so many letters, tiles are smaller, and then smaller again. */
const SIZES = [
  { name: 'large', upTo: 20 },
  { name: 'medium', upTo: 80 },
  { name: 'small', upTo: Infinity },
];

interface Props {
  words: readonly (readonly string[])[];
  /** What a screen reader says in their place. */
  label: string;
  isUsed?: (place: number) => boolean;
  ref?: Ref<HTMLDivElement>;
}

export function Tiles({ words, label, isUsed, ref }: Props): VNode | null {
  const count = words.reduce((sum, { length }) => sum + length, 0);
  if (count === 0) return null;
  let place = 0;
  return (
    <div
      ref={ref}
      class={`tiles ${SIZES.find(({ upTo }) => count <= upTo)?.name}`}
      style={{ '--longest': Math.max(...words.map(({ length }) => length)) }}
      role="img"
      aria-label={label}
      dir="auto"
    >
      {words.map((letters, word) => (
        <span key={word} class="tile-word">
          {letters.map((letter, at) => (
            <span key={at} class={isUsed?.(place++) ? 'tile used' : 'tile'}>
              {letter}
            </span>
          ))}
        </span>
      ))}
    </div>
  );
}
