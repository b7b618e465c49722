/**
 * Entries on one line. If one holds the separator, it is quoted as in JSON, and so is any
 * beside it with a quotation mark.
 */
export function sideBySide(entries: readonly string[], separator: ' ' | ', ' = ' '): string {
  const holdsSeparator = (entry: string): boolean =>
    separator === ' ' ? /\s/.test(entry) : entry.includes(separator);
  if (!entries.some(holdsSeparator)) return entries.join(separator);
  return entries
    .map((entry) => (holdsSeparator(entry) || entry.includes('"') ? JSON.stringify(entry) : entry))
    .join(separator);
}
