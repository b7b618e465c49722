import { phraseError } from '../errors.js';
import type { Word } from '../lexicon/cascade.js';
import { Slots } from '../puzzle/slots.js';
import type { Clean } from '../text/clean.js';
import { slotsOfPattern } from './pattern.js';
import type { Settings } from './settings.js';

/** The slots of `lengths` and `pattern`, for a phrase of so many letters. */
export function slotsFor(settings: Settings, letters: number, clean: Clean): Slots | undefined {
  const { lengths, pattern, blanks = 0, spare = 0 } = settings;
  const written = pattern === undefined ? undefined : slotsOfPattern(pattern, lengths, clean);
  const slotLengths = written?.map(({ length }) => length) ?? lengths;
  if (slotLengths === undefined) return undefined;

  const wanted = slotLengths.reduce((sum, length) => sum + length);
  const available = Math.max(0, letters + blanks - spare);
  if (wanted !== available) {
    const asked = written ? 'the pattern has' : 'the lengths add up to';
    const changes = [blanks > 0 && `${blanks} added`, spare > 0 && `${spare} left out`];
    const how = blanks + spare > 0 ? ` with ${changes.filter(Boolean).join(' and ')}` : '';
    const unit = wanted === 1 ? 'letter' : 'letters';
    const message = `${asked} ${wanted} ${unit}, but the phrase has ${available}${how}`;
    throw phraseError(message, { code: 'wrongLengths', letters: available, wanted });
  }
  return new Slots(written ?? slotLengths.map((length) => Array.from({ length })));
}

/** Why no anagram can fill the slots and keep the other filters too, if that is plain. */
export function conflictWithSlots(
  slots: Slots,
  { minWords, maxWords }: Settings,
  included: readonly Word[],
): string | undefined {
  if (slots.count < minWords || slots.count > maxWords) {
    return `the limits on words rule out the ${slots.count} that the lengths or the pattern ask for`;
  }
  if (slots.assign(included) !== undefined) return undefined;
  return `the ${included.some(({ clause }) => clause) ? 'clauses and ' : ''}included words do not fit the lengths or the pattern`;
}
