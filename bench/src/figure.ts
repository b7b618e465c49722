/** Three significant digits, which is all that these timings support. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** Our figure, a peer's, and their ratio. */
export function quotient(ours: number, theirs: number): string {
  return `${figure(ours)} ÷ ${figure(theirs)} = ${(ours / theirs).toFixed(2)}`;
}
