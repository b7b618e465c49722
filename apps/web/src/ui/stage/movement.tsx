import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { lettersOf, matchTiles, tilesOf } from '../../letters.js';
import { letterRules } from '../../state/store.js';
import { MOST_TILES, phraseTiles, type Tile, Tiles } from '../common/tiles.js';
import { moveTiles } from './move-tiles.js';

/** The tiles of a phrase, and below them those of its anagram, which fly from there. */
export function Movement({ phrase, anagram }: { phrase: string; anagram: string }): VNode {
  const from = useRef<HTMLDivElement>(null);
  const to = useRef<HTMLDivElement>(null);
  const letters = lettersOf(anagram, letterRules.value);
  const places = matchTiles(lettersOf(phrase, letterRules.value), letters);
  const taken = new Set(places);
  const origins = phraseTiles(tilesOf(phrase, letterRules.value), (place) => taken.has(place));
  useEffect(() => {
    const [first] = origins;
    const sources =
      first?.[0].count === undefined
        ? places
        : letters.map((wanted) => first.findIndex(({ letter }) => letter === wanted));
    // By then the stage is open, and the tiles have their places.
    requestAnimationFrame(() => {
      if (from.current && to.current) moveTiles(from.current, to.current, sources);
    });
  }, [anagram]);
  return (
    <div class="movement">
      <Tiles ref={from} words={origins} label={`${phrase} becomes`} />
      <Tiles key={anagram} ref={to} words={openingTiles(anagram)} label={anagram} />
    </div>
  );
}

/** The tiles of as many words as there is room for. */
function openingTiles(anagram: string): Tile[][] {
  let count = 0;
  return tilesOf(anagram, letterRules.value)
    .filter(({ length }, at) => {
      count += length;
      return at === 0 || count <= MOST_TILES;
    })
    .map((word) => word.map((letter) => ({ letter })));
}
