/** The method that `console.log` calls in Node, Deno and Bun. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** The collections that are being shown. The runtime sees only copies, so it cannot find a cycle. */
const unfinished = new Set<unknown>();

/** Shows a collection as the built-in one that `copy` makes of its first items would be shown. */
export function show<Item>(
  collection: Iterable<Item> & { size: number; [Symbol.toStringTag]: string },
  copy: (items: Item[]) => object,
  options: InspectOptions,
  inspect: Inspect,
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
    const text = inspect(copy(items), options);
    return `${name}(${collection.size}) ${text.slice(text.indexOf('{'))}${more}`;
  } finally {
    unfinished.delete(collection);
  }
}
