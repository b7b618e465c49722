import type { Entries } from '../arrange.js';
import { Packer } from '../lines.js';
import { errorOnLine, type Note } from './error.js';
import { contentLines, type Line, most, squeeze, take, withoutComment } from './text.js';
import { countTitleLines } from './title.js';

/** Anything that keeps text from being packed text as it stands. */
const UNTIDY = /[\t "#/`\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]|\n\n/;
/** A bullet, or a number such as "12." or "12)". */
export const LIST_MARKER: RegExp = /^(?:[-*•]|\d+[.)])\s+/;
const QUOTED = /^"((?:[^"]|"")*)"$/;
/** A cell of a one-column CSV file that has a line break in it. */
const WRAPPED_CELL = /^("[^"\n]+)\n([^"\n]*")$/gm;
/** A file of one line with more words than this is not one phrase. */
const LONGEST_PHRASE = 12;

/** Reads a file of one word or phrase a line. */
export function readPlain(text: string, sample: string[], note: Note): Entries {
  const joined = text.includes('"') ? text.replace(WRAPPED_CELL, '$1 $2') : text;
  const entries = cleanLines(joined, most(sample, LIST_MARKER));
  const top = take(entries);
  if (top.length === 1 && top[0].text.split(' ', LONGEST_PHRASE + 1).length > LONGEST_PHRASE) {
    throw errorOnLine(top[0].line, 'all the words are on one line; put each on a line of its own');
  }
  const titleLines = countTitleLines(top, note);
  if (titleLines === 0 && !text.startsWith('\n') && !UNTIDY.test(text)) return { text };

  const packer = new Packer();
  for (const entry of top.slice(titleLines)) packer.add(entry.text);
  for (const entry of entries) packer.add(entry.text);
  return { text: packer.finish() };
}

function* cleanLines(text: string, hasMarkers: boolean): Generator<Line, undefined> {
  for (const entry of contentLines(text)) {
    if (hasMarkers) entry.text = entry.text.replace(LIST_MARKER, '');
    if (UNTIDY.test(entry.text)) entry.text = clean(entry.text);
    if (entry.text !== '') yield entry;
  }
}

/** A word without the definition or comment after it, or the quotes of a one-column CSV file. */
function clean(line: string): string {
  const word = withoutComment(line.split('\t', 1)[0]).trim();
  return squeeze(QUOTED.exec(word)?.[1].replaceAll('""', '"') ?? word);
}
