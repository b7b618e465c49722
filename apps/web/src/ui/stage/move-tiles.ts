/** In milliseconds: the wait before the first tile, the flight of each, and the time over which they set off. */
const PAUSE = 350;
const FLIGHT = 900;
const SPREAD = 700;

/**
 * Flies each tile in `to` from the tile in `from` at its place in `sources`, unless the person asks
 * for reduced motion.
 */
export function moveTiles(from: HTMLElement, to: HTMLElement, sources: readonly number[]): void {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const origins = [...from.querySelectorAll('.tile')].map((tile) => tile.getBoundingClientRect());
  const tiles = [...to.querySelectorAll('.tile')];
  const ends = tiles.map((tile) => tile.getBoundingClientRect());
  tiles.forEach((tile, at) => {
    tile.animate(flightOf(origins[sources[at]], ends[at], at), {
      delay: PAUSE + (SPREAD * at) / tiles.length,
      duration: FLIGHT,
      easing: 'ease-in-out',
      fill: 'backwards',
    });
  });
  to.style.visibility = 'visible';
}

function flightOf(origin: DOMRect | undefined, end: DOMRect, index: number): Keyframe[] {
  // A blank comes from nowhere.
  if (origin === undefined) return [{ transform: 'scale(0)' }, { transform: 'none' }];
  const [x, y] = [origin.x - end.x, origin.y - end.y];
  const tilt = index % 2 === 0 ? 12 : -12;
  return [
    { transform: `translate(${x}px, ${y}px) rotate(0deg)` },
    { transform: `translate(${x * 0.6}px, ${y * 0.4}px) rotate(${tilt}deg)` },
    { transform: 'none' },
  ];
}
