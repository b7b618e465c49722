// The first click of a double click changes the page, so the second lands on whatever has come under the
// pointer: another word, or the stage's backdrop.

/** Two taps make a double tap within so many milliseconds and pixels. Not every browser counts them. */
const TAP_TIME = 400;
const TAP_DISTANCE = 24;
/** To use one of these twice running is no slip. */
const REPEATABLE = 'label, [data-repeats]';

/** Has the whole page take a double click or tap as a single one. */
export function ignoreSecondClicks(): void {
  let presses: PointerEvent[] = [];
  const options = { capture: true };
  addEventListener(
    'pointerdown',
    (press) => {
      presses = [...presses.slice(-1), press];
    },
    options,
  );
  addEventListener(
    'beforeinput',
    () => {
      presses = [];
    },
    options,
  );
  addEventListener(
    'click',
    (click) => {
      // The keyboard's clicks have a count of 0.
      const isSecond = click.detail > 1 || (click.detail === 1 && isDoubleTap(presses));
      const repeatable = (click.target as Element).closest(REPEATABLE);
      if (!isSecond || repeatable?.contains(presses[0]?.target as Node)) return;
      click.preventDefault();
      click.stopImmediatePropagation();
    },
    options,
  );
}

function isDoubleTap([first, second]: readonly PointerEvent[]): boolean {
  return (
    second?.pointerType === 'touch' &&
    second.timeStamp - first.timeStamp < TAP_TIME &&
    Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY) < TAP_DISTANCE
  );
}
