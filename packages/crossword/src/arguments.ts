import { wrongArgument } from '@x/collections';
import { type CrosswordOptions, DEVICES } from './types.js';

const DEFAULT_LIMIT = 10;

export function checkObject(name: string, value: unknown): void {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return;
  throw wrongArgument(name, 'an object', value);
}

/** Checks options by their names. Each may be missing. */
export function checkTypes(type: 'string' | 'function', options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && typeof value !== type) throw wrongArgument(name, `a ${type}`, value);
  }
}

export function checkedLimit(limit: number = DEFAULT_LIMIT): number {
  if (typeof limit === 'number' && limit >= 0 && limit === Math.floor(limit)) return limit;
  throw wrongArgument('limit', 'a whole number, 0 or more', limit, 'number');
}

export function checkSettings(options: CrosswordOptions): void {
  checkObject('options', options);
  const { thesaurus, indicators, rarity } = options;
  checkTypes('function', { rarity });
  if (thesaurus !== undefined && typeof thesaurus?.related !== 'function') {
    throw wrongArgument('thesaurus', 'an object with the method related', thesaurus);
  }
  if (indicators === undefined) return;
  checkObject('indicators', indicators);
  for (const device of DEVICES) {
    const words = indicators[device];
    if (Array.isArray(words) && words.every((word) => typeof word === 'string')) continue;
    throw wrongArgument(`indicators.${device}`, 'an array of words', words);
  }
}
