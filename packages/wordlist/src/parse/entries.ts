import { wrongType } from '../arguments.js';
import type { Entries } from '../arrange.js';
import { isPlainlyCanonical } from './canonical.js';
import { checkNotBinary, decode } from './decode.js';
import { errorOnLine, type Note, WordFileError } from './error.js';
import { isHunspell, readHunspell } from './hunspell.js';
import { isJson, readJson } from './json.js';
import { MAX_BYTES, tooLarge } from './limit.js';
import { readPlain } from './plain.js';
import { findRows } from './rows.js';
import { readTable } from './table.js';
import { sampleLines, tidy } from './text.js';

const MARKUP = /^\s*(\{\\rtf|<\?xml|<!doctype|<html)/i;

/** The words in the content of a file, whatever its encoding and layout. */
export function readEntries(content: unknown, encoding: string | undefined, note: Note): Entries {
  const source = typeof content === 'string' ? content : toBytes(content);
  if (source.length > MAX_BYTES) throw tooLarge('the file is larger than');
  const text = typeof source === 'string' ? source : decode(source, encoding, note);
  if (isPlainlyCanonical(text)) return { text, knownSorted: true };
  checkNotBinary(text);
  const entries = readLayout(tidy(text), note);
  if (entries.text === '') {
    throw new WordFileError(source.length === 0 ? 'the file is empty' : 'the file has no words');
  }
  return entries;
}

function toBytes(content: unknown): Uint8Array {
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (!ArrayBuffer.isView(content)) throw wrongType('content', 'a string or bytes', content);
  return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
}

function readLayout(text: string, note: Note): Entries {
  const sample = sampleLines(text);
  if (sample.length === 0) return { text: '' };
  if (MARKUP.test(text)) {
    throw errorOnLine(1, 'this is an RTF, HTML or XML document; save the words as plain text');
  }
  if (isJson(sample)) return readJson(text, note);
  if (isHunspell(text, sample)) return readHunspell(text, note);
  const table = findRows(text, sample);
  return table ? readTable(table, note) : readPlain(text, sample, note);
}
