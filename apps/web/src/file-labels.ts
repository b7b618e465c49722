// What the page calls the options of the word-file reader, on its controls and in messages.
import type { MessagePart, WordFileFormat } from '@x/wordlist';

export const FORMATS: Record<WordFileFormat, string> = {
  auto: 'Automatic',
  lines: 'Whole lines',
  'first-word': 'First word of each line',
  table: 'Table',
  json: 'JSON',
  hunspell: 'Hunspell',
};

export const LABELS = {
  format: 'Format',
  column: 'Column',
  affixes: 'Affix file',
  encoding: 'Encoding',
};

/** A message of the reader, with a control's label for each option that it names. */
export function inLabels(parts: readonly MessagePart[]): string {
  return parts.map(wordPart).join('');
}

function wordPart(part: MessagePart): string {
  if (typeof part === 'string') return part;
  const { option, value } = part;
  return value === undefined ? `“${LABELS[option]}”` : `the format “${FORMATS[value]}”`;
}
