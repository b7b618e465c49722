import { show } from '../../arguments.js';
import { isErrorValue } from '../missing-counts.js';
import { type Note, notice } from '../notice.js';

const DIGITS = /^\d+$/;
const NUMBER = /^[-+]?\.?\d[\d.,'’_\s]*(e[-+]?\d+)?%?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/;

export function isNumber(cell: string): boolean {
  return NUMBER.test(cell);
}

/** A number, or what a program wrote in place of one. */
export function standsForNumber(cell: string): boolean {
  return isNumber(cell) || isErrorValue(cell);
}

/** Reads the numbers of a column, which may be written as 1234.5, 1,234.5, 1.234,5 or 1 234,5. */
export function createNumberReader(sample: string[], note: Note): (cell: string) => number {
  const marked = sample.filter((cell) => isNumber(cell) && /[.,]/.test(cell));
  const fraction = marked.find((cell) => !GROUPED.test(cell));
  const hasWholeNumbers = sample.some((cell) => /^\d+$|\..*\./.test(cell));
  // "1.234" is a fraction, unless the numbers beside it are whole.
  const dotsGroup = fraction === undefined && hasWholeNumbers && marked[0]?.includes('.');
  if (dotsGroup)
    note(notice('guessedLayout', `read the dot in ${show(marked[0])} as a thousands separator`));

  const hasDecimalComma = dotsGroup || (fraction !== undefined && /,[^.]*$/.test(fraction));
  const separators = hasDecimalComma ? /[.'’_\s](?=\d{3}\b)|%/g : /[,'’_\s](?=\d{3}\b)|%/g;
  return (cell) => {
    if (DIGITS.test(cell)) return Number(cell);
    return isNumber(cell) ? Number(cell.replace(separators, '').replace(',', '.')) : NaN;
  };
}
