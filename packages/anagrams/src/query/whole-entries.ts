// An entry of several words is one word to the search. Under `lengths` or `pattern` it may still fill
// several slots, if it fills them all: "vice versa" is an answer to (4,5).
import type { Word } from '../lexicon/cascade.js';
import type { Slots } from '../puzzle/slots.js';
import { type Clean, wordsOf } from '../text/clean.js';

/** A word with only its spellings that fill all the slots. If it has none, it is unchanged. */
export function asWholeEntry(word: Word, slots: Slots, clean: Clean): Word {
  if (slots.count === 1 || word.length !== slots.letters) return word;
  const spellings = word.spellings.filter((entry) =>
    slots.areFilledBy(wordsOf(entry, clean).map((part) => clean(part))),
  );
  return spellings.length > 0 ? { ...word, spellings, fillsSlots: true } : word;
}

/** Leaves out each whole entry whose line the other words give anyway, since they fit in just one order. */
export function withoutRepeatedLines(words: Word[], slots: Slots): Word[] {
  if (!words.some(({ fillsSlots }) => fillsSlots)) return words;
  const bySpelling = new Map(words.map((word) => [word.spellings[0], word]));
  const isRepeated = ({ spellings: [entry], list }: Word): boolean =>
    entry.split(' ').every((part) => {
      const word = bySpelling.get(part);
      return word && !word.fillsSlots && word.list <= list && slots.of(word).length === 1;
    });
  return words.filter((word) => !word.fillsSlots || !isRepeated(word));
}
