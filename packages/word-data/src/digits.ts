// Numbers as text, each in a fixed number of digits. The digits run from # to [, so that no string in
// source code or JSON has to escape one.

export const FIRST_DIGIT = 35;
export const BASE = 57;

/** A number, rounded, in so many digits. */
export function digits(value: number, width: number): string {
  let text = '';
  let rest = Math.round(value);
  for (; text.length < width; rest = Math.floor(rest / BASE)) {
    text = String.fromCharCode(FIRST_DIGIT + (rest % BASE)) + text;
  }
  if (rest !== 0) throw new RangeError(`${value} does not fit in ${width} digits`);
  return text;
}
