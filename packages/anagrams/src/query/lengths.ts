import { checkOptions, checkType, outOfRange, wrongType } from '../support/checks.js';

/**
 * The words' lengths in an enumeration such as `3,4`, `(3-4)` or `3 4`, for the option `lengths`.
 * With `unfinished`, for text that is still being typed, brackets and commas may stand anywhere, and
 * there may be no length yet.
 */
export function parseLengths(text: string, options: { unfinished?: boolean } = {}): number[] {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  checkOptions('options', options);
  const inside = text.trim().replace(/^\((.*)\)$/, '$1');
  const parts = checkType('unfinished', options.unfinished, 'boolean')
    ? text.split(/[\s(),–-]+/).filter((part) => part !== '')
    : inside.trim().split(/\s*[-–,]\s*|\s+/);
  if (parts.every((part) => /^0*[1-9]\d{0,8}$/.test(part))) return parts.map(Number);
  throw outOfRange('lengths', 'numbers above 0, as in 3,4 or (3,4) or 3-4', text);
}
