/** `Intl` would hold up the page's start by tens of milliseconds. */
export function showNumber(number: number | bigint): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as "1 word" and "2,000 words". */
export function countOf(number: number | bigint, noun: string): string {
  return `${showNumber(number)} ${noun}${Number(number) === 1 ? '' : 's'}`;
}

/** Letters as the tiles show them, apart, so that a screen reader spells them out. */
export function showLetters(letters: readonly string[]): string {
  return letters.join(' ').toUpperCase();
}

/** The libraries write their errors and notes as clauses. */
export function asSentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}${/[.?]$/.test(clause) ? '' : '.'}`;
}

export function messageOf(error: unknown): string {
  return asSentence(error instanceof Error ? error.message : String(error));
}

export function quoted(text: string): string {
  return `“${text}”`;
}

/** Such as "a, b and c". */
export function listOf(items: readonly string[], conjunction: string = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function describeUnknown(words: readonly string[]): string {
  return `The thesaurus does not know ${listOf(words.map(quoted), 'or')}.`;
}
