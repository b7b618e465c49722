/** In milliseconds: the wait before the first tile, the flight of each, and the time over which they set off. */
const PAUSE = 350;
const FLIGHT = 900;
const SPREAD = 700;
/** To start hundreds of animations in one frame would hold up the page. */
const STARTS_PER_FRAME = 24;

/**
 * Flies each tile in `to` from the tile in `from` at its place in `sources`, unless the person asks
 * for reduced motion. Gives a function that stops it.
 */
export function moveTiles(
  from: HTMLElement,
  to: HTMLElement,
  sources: readonly number[],
): (() => void) | undefined {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
  const origins = [...from.querySelectorAll('.tile')].map((tile) => tile.getBoundingClientRect());
  const flights = [...to.querySelectorAll<HTMLElement>('.tile')].map((tile, at) => ({
    tile,
    keyframes: flightOf(origins[sources[at]], tile.getBoundingClientRect(), at),
    delay: PAUSE + (SPREAD * at) / sources.length,
  }));

  const animations: Animation[] = [];
  let frame = 0;
  const startSome = (): void => {
    for (const { tile, keyframes, delay } of flights.splice(0, STARTS_PER_FRAME)) {
      animations.push(
        tile.animate(keyframes, {
          delay,
          duration: FLIGHT,
          easing: 'ease-in-out',
          fill: 'backwards',
        }),
      );
      tile.style.visibility = 'visible';
    }
    if (flights.length > 0) frame = requestAnimationFrame(startSome);
  };
  startSome();
  return () => {
    cancelAnimationFrame(frame);
    for (const animation of animations) animation.cancel();
  };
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
