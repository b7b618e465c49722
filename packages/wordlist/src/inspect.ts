/** The method that `console.log` calls in Node, Deno and Bun. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  maxArrayLength?: number | null;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** A list's size and its first words. */
export function showWords(
  list: Iterable<string> & { size: number },
  options: InspectOptions,
  inspect: Inspect,
): string {
  const shown: string[] = [];
  for (const word of list) {
    if (shown.length >= (options.maxArrayLength ?? Infinity)) break;
    shown.push(word);
  }
  const more = shown.length < list.size ? ` and ${list.size - shown.length} more` : '';
  return `WordList(${list.size}) ${inspect(shown, options)}${more}`;
}
