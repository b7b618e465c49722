import { squeeze } from '../parse/text.js';
import { type Budget, STEPS_TO_STORE } from './budget.js';

/** What replaces one text, by where it stands in the word. */
type Replacements = Partial<Record<'whole' | 'end' | 'start' | 'anywhere', string>>;

/** Turns a form from the dictionary's inner spelling into the usual one, as its OCONV table says. */
export function outputConverter(
  conversions: Map<string, string>,
  budget: Budget,
): (form: string) => string {
  const table = byText(conversions);
  // French curls its apostrophes for print, but people type and search for the straight one.
  table.delete("'");
  if (table.size === 0) return (form) => form;
  const addsSpaces = [...conversions.values()].some((replacement) => replacement.includes('_'));

  /** The lengths of the texts that start with each UTF-16 unit, longest first. */
  const lengthsByStart = new Map<number, Set<number>>();
  for (const text of [...table.keys()].sort((a, b) => b.length - a.length)) {
    const start = text.charCodeAt(0);
    lengthsByStart.set(start, (lengthsByStart.get(start) ?? new Set<number>()).add(text.length));
  }

  return (form) => {
    let converted = '';
    let copied = 0;
    for (let offset = 0; offset < form.length; offset++) {
      const lengths = lengthsByStart.get(form.charCodeAt(offset));
      if (!lengths) continue;
      for (const length of lengths) {
        budget.spendSteps(length);
        const end = offset + length;
        const replacements = end <= form.length && table.get(form.slice(offset, end));
        if (!replacements) continue;
        const replacement = mostSpecific(replacements, offset === 0, end === form.length);
        if (replacement === undefined) continue;
        budget.spendSteps(STEPS_TO_STORE + replacement.length);
        converted += form.slice(copied, offset) + replacement;
        copied = end;
        offset = end - 1;
        break;
      }
    }
    converted += form.slice(copied);
    return addsSpaces ? squeeze(converted) : converted;
  };
}

/** A `_` at either end of a pattern anchors it there. Any other stands for a space. */
function byText(conversions: Map<string, string>): Map<string, Replacements> {
  const table = new Map<string, Replacements>();
  for (const [pattern, replacement] of conversions) {
    const text = pattern.replace(/^_|_$/g, '').replaceAll('_', ' ');
    if (text === '') continue;
    const placeIfAtStart = pattern.endsWith('_') ? 'whole' : 'start';
    const placeOtherwise = pattern.endsWith('_') ? 'end' : 'anywhere';
    const place = pattern.startsWith('_') ? placeIfAtStart : placeOtherwise;
    table.set(text, { ...table.get(text), [place]: replacement.replaceAll('_', ' ') });
  }
  return table;
}

function mostSpecific(
  { whole, end, start, anywhere }: Replacements,
  isAtStart: boolean,
  isAtEnd: boolean,
): string | undefined {
  if (isAtStart && isAtEnd) return whole ?? end ?? start ?? anywhere;
  if (isAtEnd) return end ?? anywhere;
  return isAtStart ? (start ?? anywhere) : anywhere;
}
