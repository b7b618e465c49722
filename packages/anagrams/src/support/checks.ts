/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function wrongType(name: string, allowed: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${allowed}, not ${show(value)}`);
}

export function outOfRange(name: string, allowed: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${allowed}, not ${show(value)}`);
}

export function checkOptions(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw wrongType(name, 'an object', value);
  }
}

// The rest pass `undefined` through, so that the caller can give the default with `??`.

export function checkType<T>(name: string, value: T, type: 'boolean' | 'function' | 'string'): T {
  if (value === undefined || typeof value === type) return value;
  throw wrongType(name, `a ${type}`, value);
}

export function checkNumber(
  name: string,
  value: number | undefined,
  allowed: string,
  isAllowed: (value: number) => boolean,
): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'number') throw wrongType(name, allowed, value);
  if (!isAllowed(value)) throw outOfRange(name, allowed, value);
  return value;
}

export function checkMilliseconds(name: string, value: number | undefined): number | undefined {
  return checkNumber(name, value, 'milliseconds, 0 or more', (n) => n >= 0);
}

const WHOLE = 'a whole number, 0 or more';

/** A whole number, or `Infinity`. */
export function checkWhole(name: string, value: number | undefined): number | undefined {
  return checkNumber(name, value, WHOLE, (n) => n >= 0 && n === Math.floor(n));
}

/** A whole number of either type. Numbers past 2^53 are refused, since they may have been rounded. */
export function checkBigWhole(
  name: string,
  value: number | bigint | undefined,
): bigint | undefined {
  if (typeof value === 'bigint') {
    if (value < 0n) throw outOfRange(name, WHOLE, value);
    return value;
  }
  const allowed = `${WHOLE} (a bigint past 2^53 − 1)`;
  const checked = checkNumber(name, value, allowed, (n) => n >= 0 && Number.isSafeInteger(n));
  return checked === undefined ? undefined : BigInt(checked);
}

export function checkWords(name: string, value: readonly string[] | undefined): readonly string[] {
  if (value === undefined) return [];
  if (!Array.isArray(value)) throw wrongType(name, 'an array of words', value);
  for (const word of value) {
    if (typeof word !== 'string') throw wrongType(`each word of ${name}`, 'a string', word);
  }
  return value;
}

export function checkLengths(
  lengths: readonly number[] | undefined,
): readonly number[] | undefined {
  if (lengths === undefined) return undefined;
  if (!Array.isArray(lengths)) throw wrongType('lengths', 'an array of numbers', lengths);
  if (lengths.length === 0) throw new RangeError('lengths must have at least one length');
  const allowed = 'a whole number, 1 or more';
  for (const length of lengths) {
    if (typeof length !== 'number') throw wrongType('each of lengths', allowed, length);
    if (!Number.isInteger(length) || length < 1)
      throw outOfRange('each of lengths', allowed, length);
  }
  return lengths;
}
