import { describe, wrongArgument } from '../errors.js';
import { isUint8Array } from './byte-reader.js';

const BYTES_SHOWN = 16;

/** The `encode` or `decode` of some options, checked. */
export function functionOption<Options extends object, Name extends keyof Options & string>(
  options: Options | undefined,
  name: Name,
): Options[Name] | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== 'object' || options === null) {
    throw wrongArgument('The options', 'an object', options);
  }
  const option = options[name];
  if (option === undefined || typeof option === 'function') return option;
  throw wrongArgument(name, 'a function', option);
}

/** Starts an error message about one key's value. */
export function valueOfKey(key: unknown): string {
  if (!isUint8Array(key)) return `The value of key ${describe(key)}`;
  const more = key.length > BYTES_SHOWN ? ', …' : '';
  return `The value of key [${key.subarray(0, BYTES_SHOWN).join(', ')}${more}]`;
}
