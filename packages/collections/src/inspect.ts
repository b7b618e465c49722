/** The method that `console.log` calls in Node, Deno and Bun. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** The collections that are being shown. The runtime sees only copies, so it cannot find a cycle. */
const unfinished = new Set<unknown>();

/** Shows a collection's name and size, and then what `format` makes of its first items. */
export function show<Item>(
  collection: Iterable<Item> & { size: number; [Symbol.toStringTag]: string },
  options: InspectOptions,
  format: (items: Item[], options: InspectOptions) => string,
): string {
  if (unfinished.has(collection)) return '[Circular]';
  const name = collection[Symbol.toStringTag];
  if ((options.depth ?? 0) < 0) return `[${name}]`;
  const limit = options.maxArrayLength ?? collection.size;
  const items: Item[] = [];
  for (const item of collection) {
    if (items.length >= limit) break;
    items.push(item);
  }
  const hidden = collection.size - items.length;
  const more = hidden > 0 ? ` and ${hidden} more` : '';
  unfinished.add(collection);
  try {
    return `${name}(${collection.size}) ${format(items, options)}${more}`;
  } finally {
    unfinished.delete(collection);
  }
}
