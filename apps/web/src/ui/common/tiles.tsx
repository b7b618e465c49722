import type { Ref, VNode } from 'preact';

/** More tiles than this would be hard to read, and slow to draw. */
export const MOST_TILES = 100;
/** Past so many, tiles are smaller. */
const MOST_LARGE_TILES = 20;

export interface Tile {
  letter: string;
  isUsed?: boolean;
  /** How many are left, for a tile that stands for all of its letter. */
  count?: number;
}

/** The tiles of a phrase's words. A long phrase has one for each letter of the alphabet instead. */
export function phraseTiles(
  words: readonly (readonly string[])[],
  isUsed: (place: number) => boolean,
): Tile[][] {
  let place = 0;
  const tiles = words.map((word) => word.map((letter) => ({ letter, isUsed: isUsed(place++) })));
  if (place <= MOST_TILES) return tiles;
  const counts = new Map<string, number>();
  for (const tile of tiles.flat())
    counts.set(tile.letter, (counts.get(tile.letter) ?? 0) + (tile.isUsed ? 0 : 1));
  const sorted = [...counts].sort(([a], [b]) => (a < b ? -1 : 1));
  return [sorted.map(([letter, count]) => ({ letter, count, isUsed: count === 0 }))];
}

interface Props {
  words: readonly (readonly Tile[])[];
  /** What a screen reader says in their place. */
  label: string;
  ref?: Ref<HTMLDivElement>;
}

export function Tiles({ words, label, ref }: Props): VNode | null {
  const all = words.flat();
  if (all.length === 0) return null;
  const isCounted = all[0].count !== undefined;
  return (
    <div
      ref={ref}
      class={all.length > MOST_LARGE_TILES ? 'tiles many' : 'tiles'}
      style={{ '--longest': isCounted ? 1 : Math.max(...words.map(({ length }) => length)) }}
      role="img"
      aria-label={label}
      dir="auto"
    >
      {words.map((tiles, word) => (
        <span key={word} class="tile-word">
          {tiles.map(({ letter, isUsed, count }, at) => (
            <span key={at} class={isUsed ? 'tile used' : 'tile'} data-count={count || undefined}>
              {letter}
            </span>
          ))}
        </span>
      ))}
    </div>
  );
}
