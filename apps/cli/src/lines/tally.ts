/*
 * Lines with equal numbers may still differ around that key: in their ending, or in its
 * padding. What lies around the key is the line's frame. An input has few frames, so each gets
 * a number, and a run of lines with one key and one frame packs into one unboxed value:
 *
 *   run = lines * MOST_FRAMES + the frame's number
 */
const MOST_FRAMES = 2 ** 16;

/** The lines of one key: 0 for none, one run, or a run for each frame in the order they came. */
export type Tally = number | number[];

/** Some identical lines. */
export interface Run {
  before: string;
  after: string;
  ending: string;
  lines: number;
}

/** Numbers the frames of an input, and packs and unpacks tallies with them. */
export class Frames {
  readonly #frames: Omit<Run, 'lines'>[] = [];
  readonly #numbers = new Map<string, number>();

  numberOf(before: string, after: string, ending: string): number {
    const name = before === '' && after === '' ? ending : `${before}|${after}${ending}`;
    let number = this.#numbers.get(name);
    if (number === undefined) {
      number = this.#frames.push({ before, after, ending }) - 1;
      if (number === MOST_FRAMES)
        throw new Error(`numbers are padded in over ${MOST_FRAMES} different ways`);
      this.#numbers.set(name, number);
    }
    return number;
  }

  runsOf(tally: Tally): Run[] {
    return (typeof tally === 'number' ? [tally] : tally).map((run) => {
      const { before, after, ending } = this.#frames[run % MOST_FRAMES];
      return { before, after, ending, lines: Math.floor(run / MOST_FRAMES) };
    });
  }
}

/** The tally with one more line in this frame. */
export function withLine(tally: Tally, frame: number): Tally {
  if (tally === 0) return MOST_FRAMES + frame;
  if (typeof tally === 'number' && tally % MOST_FRAMES === frame) return tally + MOST_FRAMES;
  const runs = typeof tally === 'number' ? [tally] : tally;
  const index = runs.findIndex((run) => run % MOST_FRAMES === frame);
  if (index < 0) return runs.concat(MOST_FRAMES + frame);
  runs[index] += MOST_FRAMES;
  return runs;
}
