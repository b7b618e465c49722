import type { PartOfSpeech } from '../src/types.js';
import type { Inflector } from './inflections.js';

/** A noun takes its plural before these, as in "chests of drawers" and "runners-up". */
const AFTER_HEAD = new Set('of in on at by for to with de du des up off out'.split(' '));
/** The word list has these as verbs, but they are no plurals. */
const FALSE_PLURALS = new Set('mans foots gooses mouses louses knifes leafs wolfs'.split(' '));

/** The inflections of a phrase or a hyphenated word, which are those of one of its words. */
export function formsOfPhrase(
  phrase: string,
  partOfSpeech: PartOfSpeech,
  formsOf: Inflector,
): string[] {
  // Words and the gaps between them take turns.
  const parts = phrase.split(/([ -])/);
  if (parts.length === 1 || (partOfSpeech !== 'noun' && partOfSpeech !== 'verb')) return [];
  const head = partOfSpeech === 'verb' ? headOfVerb(parts) : headOfNoun(parts);
  if (!/^\p{Ll}/u.test(parts[head])) return [];
  return formsOf(parts[head], partOfSpeech)
    .filter((form) => partOfSpeech === 'verb' || !FALSE_PLURALS.has(form))
    .map((form) => parts.with(head, form).join(''));
}

/** "gave up", but "baby-sat". */
function headOfVerb(parts: readonly string[]): number {
  const space = parts.indexOf(' ');
  return (space < 0 ? parts.length : space) - 1;
}

function headOfNoun(parts: readonly string[]): number {
  const after = parts.findIndex((part, at) => at > 0 && AFTER_HEAD.has(part));
  return after < 0 ? parts.length - 1 : after - 2;
}
