/** How a word file is laid out. `'auto'` guesses, and `'lines'` takes each line exactly as it is. */
export type WordFileFormat = 'auto' | 'lines' | 'first-word' | 'table' | 'json' | 'hunspell';

export const FORMAT_NAMES: readonly WordFileFormat[] = [
  'auto',
  'lines',
  'first-word',
  'table',
  'json',
  'hunspell',
];
