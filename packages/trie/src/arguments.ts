const LONGEST_QUOTE = 40;

/** The value, briefly, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    const cut = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    return JSON.stringify(cut);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The error for a value of the wrong type. */
export function wrongType(name: string, allowed: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${allowed}, not ${describe(value)}`);
}

/** Throws unless the value is a string. */
export function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}

/** Throws unless the value is a function. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

/** Throws unless the value is an object of named settings. */
export function checkObject(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw wrongType(name, 'an object', value);
  }
}

/** Throws unless the value is an integer of at least `least`, or `Infinity`. */
export function checkCount(name: string, value: unknown, least: number): void {
  const allowed = `an integer of at least ${least}, or Infinity`;
  if (typeof value !== 'number') throw wrongType(name, allowed, value);
  if (value < least || Math.floor(value) !== value) {
    throw new RangeError(`${name} must be ${allowed}, not ${value}`);
  }
}

/** Throws unless the value is iterable. A string is refused: it would be taken letter by letter. */
export function checkIterable(name: string, value: unknown): void {
  const iterate = (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator];
  if (typeof value === 'string' || typeof iterate !== 'function') {
    throw wrongType(name, 'an array or another iterable object', value);
  }
}

/** A copy of the strings, so that a wrong one is met before any is used. */
export function checkedStrings(name: string, strings: Iterable<string>): string[] {
  checkIterable(name, strings);
  const copy = [...strings];
  const wrong = copy.findIndex((value) => typeof value !== 'string');
  if (wrong >= 0) throw wrongType(`${name}[${wrong}]`, 'a string', copy[wrong]);
  return copy;
}
