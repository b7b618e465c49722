// A message keeps the options that it names apart from its text, so that an app can call them what
// it likes, and nothing that is quoted from a file can be taken for one.
import type { WordFileFormat } from './format-names.js';

/** A piece of a message: plain text, or an option that it names, with a `value` only for `format`. */
export type MessagePart =
  string | { option: 'format' | 'column' | 'affixes' | 'encoding'; value?: WordFileFormat };

export type Wording = MessagePart | readonly MessagePart[];

export const AFFIXES: MessagePart = { option: 'affixes' };
export const COLUMN: MessagePart = { option: 'column' };
export const ENCODING: MessagePart = { option: 'encoding' };
export const KEEP_LINES: readonly MessagePart[] = [
  { option: 'format', value: 'lines' },
  ' keeps every line whole',
];

export function formatOption(value: WordFileFormat): MessagePart {
  return { option: 'format', value };
}

/** The tag for a template that names an option, or holds other wording that may. */
export function say(texts: TemplateStringsArray, ...values: (Wording | number)[]): Wording {
  return texts.flatMap((text, place) => {
    const value = values[place] ?? '';
    return [text, typeof value === 'number' ? String(value) : value].flat();
  });
}

/** The fields that errors and notices share. In `message`, each option is in backticks. */
export function toMessage(wording: Wording): { message: string; parts: MessagePart[] } {
  const parts: MessagePart[] = [];
  for (const part of [wording].flat()) {
    // Callers get copies, which they may change.
    if (typeof part !== 'string') parts.push({ ...part });
    else if (typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
    else if (part !== '') parts.push(part);
  }
  return { message: parts.map(inBackticks).join(''), parts };
}

function inBackticks(part: MessagePart): string {
  if (typeof part === 'string') return part;
  return part.value === undefined ? `\`${part.option}\`` : `\`${part.option}: '${part.value}'\``;
}
