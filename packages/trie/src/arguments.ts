import { wrongArgument } from '@x/collections';

/** Throws unless the value is a string. */
export function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') throw wrongArgument(name, 'a string', value);
}

/** Throws unless the value is `true` or `false`. */
export function checkBoolean(name: string, value: unknown): void {
  if (typeof value !== 'boolean') throw wrongArgument(name, 'true or false', value);
}

/** Throws unless the value is a function. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongArgument(name, 'a function', value);
}

/** Throws unless the value is an object of named settings. */
export function checkObject(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw wrongArgument(name, 'an object', value);
  }
}

/** Throws unless the value is an integer of at least `least`, or `Infinity`. */
export function checkCount(name: string, value: unknown, least: number): void {
  if (typeof value !== 'number' || value < least || Math.floor(value) !== value) {
    throw wrongArgument(name, `an integer of at least ${least}, or Infinity`, value, 'number');
  }
}

/** Throws unless the value is a position in the text, or its end. */
export function checkPosition(name: string, value: number, text: string): void {
  if (!Number.isInteger(value) || value < 0 || value > text.length) {
    throw wrongArgument(name, `an integer from 0 to ${text.length}`, value, 'number');
  }
}

/** The place that an index names, counting from the end if it is negative; below 0 if none. */
export function indexWithin(index: number, size: number): number {
  if (!Number.isInteger(index)) throw wrongArgument('index', 'an integer', index, 'number');
  if (index < 0) return index + size;
  return index < size ? index : -1;
}

/** Throws unless the value is iterable. A string is refused: it would be taken letter by letter. */
export function checkIterable(name: string, value: unknown): void {
  const iterate = (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator];
  if (typeof value === 'string' || typeof iterate !== 'function') {
    throw wrongArgument(name, 'an array or another iterable object', value);
  }
}

/** A copy of the strings, so that a wrong one is met before any is used. */
export function checkedStrings(name: string, strings: Iterable<string>): string[] {
  checkIterable(name, strings);
  const copy = [...strings];
  const wrong = copy.findIndex((value) => typeof value !== 'string');
  if (wrong >= 0) throw wrongArgument(`${name}[${wrong}]`, 'a string', copy[wrong]);
  return copy;
}
