import { show } from '../../arguments.js';
import { errorOnLine, fileError, lineNumberAt } from '../error.js';
import type { Note } from '../notice.js';
import { decodeWestern, noteUnassigned } from './code-pages.js';
import { byteString, decodeAs, decodeIfValid, encodingNamed, REPLACEMENT } from './decoders.js';

const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** How the binary files that people mistake for word files begin, and what to tell them. */
const SIGNATURES: [signature: string, description: string][] = [
  ['\x1f\x8b', 'gzip data; expand it first, as readWordList does'],
  ['PK\x03\x04', 'a zip archive or an office document; save the words as text or CSV'],
  ['\xd0\xcf\x11\xe0', 'an office document; save the words as text or CSV'],
  ['%PDF-', 'a PDF document; save the words as text'],
  ['\xfd7zXZ', 'xz data; expand it first'],
  ['\x28\xb5\x2f\xfd', 'zstd data; expand it first'],
];

const SAMPLE_BYTES = 4096;

/** The text of a file, in the encoding that it marks, or that was asked for, or that fits. */
export function decode(bytes: Uint8Array, requested: string | undefined, note: Note): string {
  const head = byteString(bytes.subarray(0, 8));
  const foreign = SIGNATURES.find(([signature]) => head.startsWith(signature));
  if (foreign) throw fileError('notText', `this is ${foreign[1]}`);

  const named = requested === undefined ? undefined : canonicalName(requested);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  const encoding = marked ?? named ?? unmarkedUtf16(bytes);
  const text = decodeIfValid(encoding ?? 'utf-8', bytes);
  if (text !== undefined) {
    if (encoding && !encoding.startsWith('utf')) noteUnassigned(text, encoding, note);
    return text;
  }

  const damaged = decodeAs(encoding ?? 'utf-8', bytes);
  checkNotBinary(damaged);
  const line = lineNumberAt(damaged, damaged.indexOf(REPLACEMENT));
  if (encoding)
    throw errorOnLine(line, 'badEncoding', `this is not valid ${encoding.toUpperCase()}`);
  return decodeWestern(bytes, damaged, line, note);
}

/** Text may hold a stray control character, but no NUL and no great share of them. */
export function checkNotBinary(text: string): void {
  const head = text.slice(0, SAMPLE_BYTES);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks binary data
  const controls = head.match(/[\x01-\x06\x0e-\x19\x1c-\x1f]/g) ?? [];
  const isDense = controls.length > 2 + head.length / 32;
  const offset = isDense ? head.indexOf(controls[0] as string) : text.indexOf('\0');
  if (offset >= 0)
    throw errorOnLine(lineNumberAt(text, offset), 'notText', 'this is binary data, not text');
}

function canonicalName(label: string): string {
  const name = encodingNamed(label);
  if (name !== undefined) return name;
  throw new RangeError(
    `encoding must be a name such as "utf-8" or "windows-1252", not ${show(label)}`,
  );
}

/** UTF-16 with no mark shows in its zero bytes: in line ends, or in every ASCII character. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 === 1 || !head.includes(0)) return undefined;
  return ['utf-16le', 'utf-16be'].find((encoding) => {
    const text = new TextDecoder(encoding).decode(head, { stream: true });
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks binary data
    return /[\n\r]|^[ -\xff]+$/.test(text) && !/[\0-\x08\ufffd]/.test(text);
  });
}
