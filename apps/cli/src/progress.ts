import { isTerminal, STDERR, showStatus } from './output.js';

const QUIET_SECONDS = 1;

/** Shows how long the run has taken and what it has done, on a terminal, once it passes a second. */
export function showProgress(done: string): void {
  const seconds = process.uptime();
  if (seconds < QUIET_SECONDS || !isTerminal(STDERR) || process.env.TERM === 'dumb') return;
  showStatus(`${seconds.toFixed(1)} s, ${done}`);
}

/** A whole number with commas. `toLocaleString` would spend milliseconds loading locale data. */
export function withCommas(number: number | bigint): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}
