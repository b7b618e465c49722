/** Of 25 letters. */
export const ADA = 'Ada Hyacinth Melton-Houghton';

export const PANGRAM = 'the quick brown fox jumps over the lazy dog';

/** Of 100 letters. */
export const SENTENCE =
  'It is a truth universally acknowledged that a single man in possession of a good fortune must be in want of a clever wife so';

/** As many letters as the engine takes. */
export const LONGEST_PHRASE: string = `${SENTENCE} `.repeat(10);
