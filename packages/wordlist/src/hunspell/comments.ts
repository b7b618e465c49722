import { byteString } from '../parse/encoding/decoders.js';

const LINE_START = String.raw`^(?:\xef\xbb\xbf)?`;
const FIELD = String.raw`[ \t]+[^ \t\r\n]+`;
/** The fields that a line must have, in which `#` is a flag or part of a word. */
const REQUIRED_FIELDS = `(?:[PS]FX(?:${FIELD}){3}|(?![PS]FX)[A-Z]+${FIELD})`;

/** Matches a line of an .aff file, and captures the comment that it ends with. */
export const AFF_COMMENT: RegExp = new RegExp(
  String.raw`${LINE_START}[ \t]*(?://|#|${REQUIRED_FIELDS}(?:[ \t][^#\r\n]*)?[ \t]#)(.*)`,
  'gm',
);
/** The same for a .dic file, where a line without a stem is a comment too. */
export const DIC_COMMENT: RegExp = new RegExp(String.raw`${LINE_START}(?:[ \t]*#|[\t/])(.*)`, 'gm');

const FIRST_NON_ASCII = 0x80;
const QUESTION_MARK = 0x3f;

/** A copy whose comments are plain ASCII, since they are often in another encoding than the rest. */
export function withAsciiComments(bytes: Uint8Array, comment: RegExp): Uint8Array {
  const copy = new Uint8Array(bytes);
  for (const { 0: line, 1: text, index } of byteString(bytes).matchAll(comment)) {
    const end = index + line.length;
    for (let at = end - text.length; at < end; at++) {
      if (copy[at] >= FIRST_NON_ASCII) copy[at] = QUESTION_MARK;
    }
  }
  return copy;
}
