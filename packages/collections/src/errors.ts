const LONGEST_QUOTE = 40;

/** A wrong argument as an error message shows it. It runs none of the value's own code. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case 'bigint':
      return `${value}n`;
    case 'string':
      return (
        JSON.stringify(value.slice(0, LONGEST_QUOTE)) + (value.length > LONGEST_QUOTE ? '…' : '')
      );
    case 'function':
      return 'a function';
    case 'object':
      if (value === null) return 'null';
      return Array.isArray(value) ? 'an array' : 'an object';
    default:
      return String(value);
  }
}

/** The error for an argument that is not `allowed`: a RangeError if only its value is wrong. */
export function wrongArgument(
  name: string,
  allowed: string,
  value: unknown,
  rightType?: string,
): Error {
  const Wrong = typeof value === rightType ? RangeError : TypeError;
  return new Wrong(`${name} must be ${allowed}, not ${describe(value)}`);
}
