const LONGEST_QUOTE = 40;

/** A value as a message shows it: short, on one line, and with no raw control characters. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    const short = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    return JSON.stringify(short).replace(/[\x7f-\x9f\u2028\u2029]/g, '\ufffd');
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The error for an argument of the wrong type. */
export function wrongType(name: string, allowed: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${allowed}, not ${show(value)}`);
}

export function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw wrongType('options', 'an object', options);
  }
}

export function checkInteger(name: string, value: unknown, least: number = -Infinity): void {
  const allowed = least === -Infinity ? 'an integer' : `an integer of at least ${least}`;
  if (typeof value !== 'number') throw wrongType(name, allowed, value);
  if (!Number.isInteger(value) || value < least) {
    throw new RangeError(`${name} must be ${allowed}, not ${value}`);
  }
}
