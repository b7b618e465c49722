import type { Entries } from '../arrange.js';
import { Packer } from '../lines.js';
import { type Note, WordFileError } from './error.js';

export function readEntries(
  content: Uint8Array | ArrayBuffer | string,
  encoding: string | undefined,
  _note: Note,
): Entries {
  const text = typeof content === 'string' ? content : new TextDecoder(encoding).decode(content);
  if (text.endsWith('\n') && !/[^A-Za-z'\n]|^\n|\n\n/.test(text)) return { text };
  const packer = new Packer();
  for (const line of text.normalize().split(/[\r\n]/)) {
    const word = line.trim();
    if (word !== '' && !word.startsWith('#')) packer.add(word);
  }
  const packed = packer.finish();
  if (packed === '') throw new WordFileError('there are no words in it');
  return { text: packed };
}
