/** How often each code point occurs. */
export function tally(letters: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const letter of letters) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return counts;
}

export function codePointCount(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++)
    at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return count;
}

/** Takes `wanted` out of `letters`: what is left, and what was not there to take. */
export function subtract(letters: string, wanted: string): { left: string; missing: string } {
  const owed = tally(wanted);
  const left = takeOut(letters, owed);
  return { left, missing: Array.from(owed, ([letter, count]) => letter.repeat(count)).join('') };
}

/** What some letters add to those of a phrase, and leave unused. */
export function letterChanges(phrase: string, letters: string): { added: string; unused: string } {
  return { added: takeOut(letters, tally(phrase)), unused: takeOut(phrase, tally(letters)) };
}

/** The letters that are not owed. It lowers `owed` by the others. */
function takeOut(letters: string, owed: Map<string, number>): string {
  let left = '';
  for (const letter of letters) {
    const count = owed.get(letter) ?? 0;
    if (count > 0) owed.set(letter, count - 1);
    else left += letter;
  }
  return left;
}

/** The lowest code point, then the count at each code point from there: `bag` is `97:1.1(3)1`. */
export function letterKey(letters: string): string {
  const counts = Array.from(tally(letters), ([letter, count]) => ({
    codePoint: letter.codePointAt(0) as number,
    count,
  })).sort((a, b) => a.codePoint - b.codePoint);
  const parts = counts.map(({ codePoint, count }, index) => {
    if (index === 0) return `${codePoint}:${count}`;
    const dots = codePoint - counts[index - 1].codePoint;
    return `${dots < 3 ? '.'.repeat(dots) : `(${dots - 2})`}${count}`;
  });
  return parts.join('');
}

/** Orders by code point, where `<` would order by UTF-16 unit. */
export function compareText(a: string, b: string): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const difference = (a.codePointAt(at) as number) - (b.codePointAt(at) as number);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** Orders anagrams word by word. */
export function compareWords(a: readonly string[], b: readonly string[]): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    if (a[at] !== b[at]) return compareText(a[at], b[at]);
  }
  return a.length - b.length;
}
