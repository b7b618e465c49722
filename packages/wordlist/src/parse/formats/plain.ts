import { show } from '../../arguments.js';
import type { Entries } from '../../arrange.js';
import { Packer } from '../../lines.js';
import { errorOnLine } from '../error.js';
import { COLUMN, KEEP_LINES, say } from '../message.js';
import { type Note, notice } from '../notice.js';
import {
  contentLines,
  LIST_MARKER,
  type Line,
  most,
  noteHashtag,
  SAYING,
  squeeze,
  take,
  withoutComment,
} from '../text.js';
import { countTitleLines } from '../title.js';
import type { Format, Source } from './format.js';

/** Anything that keeps text from being packed text as it stands. */
const UNTIDY = /[\t "#/`\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]|\n\n/;
const QUOTED = /^"([^"]*(?:""[^"]*)*)"$/;
/** A cell of a one-column CSV file that has a line break in it. */
const WRAPPED_CELL = /^("[^"\n]+)\n([^"\n]*")$/gm;
/** A file of one line with more words than this is not one phrase. */
const LONGEST_PHRASE = 12;

/** One word or phrase a line. */
export const plain: Format = { applies: () => true, read: readPlain };

function readPlain({ text, sample, note }: Source): Entries {
  const joined = text.includes('"') ? text.replace(WRAPPED_CELL, '$1 $2') : text;
  const hasMarkers = most(sample, LIST_MARKER);
  const entries = cleanLines(joined, hasMarkers);
  const top = take(entries);
  if (top.length === 1 && top[0].text.split(' ', LONGEST_PHRASE + 1).length > LONGEST_PHRASE) {
    throw errorOnLine(
      top[0].line,
      'malformed',
      'all the words are on one line; put each on a line of its own',
    );
  }
  const titleLines = countTitleLines(top, note);
  const isTidy = titleLines === 0 && !hasMarkers && !text.startsWith('\n') && !UNTIDY.test(text);
  if (isTidy) return { text };

  noteCuts(sample, hasMarkers, note);
  noteSayings(sample, note);
  noteHashtag(text, note);
  const packer = new Packer();
  for (const entry of top.slice(titleLines)) packer.add(entry.text);
  for (const entry of entries) packer.add(entry.text);
  return { text: packer.finish() };
}

function* cleanLines(text: string, hasMarkers: boolean): Generator<Line, undefined> {
  for (const entry of contentLines(text)) {
    if (hasMarkers || UNTIDY.test(entry.text)) entry.text = unquote(cut(entry.text, hasMarkers));
    if (entry.text !== '') yield entry;
  }
}

/** A line without its bullet, or the definition or comment after its word. */
function cut(line: string, hasMarkers: boolean): string {
  const unmarked = hasMarkers ? line.replace(LIST_MARKER, '') : line;
  return withoutComment(unmarked.split('\t', 1)[0]).trim();
}

/** A word without the quotes of a one-column CSV file. */
function unquote(word: string): string {
  return squeeze(QUOTED.exec(word)?.[1].replaceAll('""', '"') ?? word);
}

function noteCuts(sample: string[], hasMarkers: boolean, note: Note): void {
  const isCut = (line: string): boolean => cut(line, hasMarkers) !== line;
  if (!most(sample, isCut)) return;
  const line = sample.find(isCut) as string;
  const word = cut(line, hasMarkers);
  note(
    notice(
      'guessedLayout',
      say`read ${show(line)} as ${show(word)}, and the other lines alike; ${KEEP_LINES}`,
    ),
  );
}

/** They could as well be a table of phrases and their translations. */
function noteSayings(sample: string[], note: Note): void {
  if (!most(sample, SAYING)) return;
  const line = show(sample.find((one) => SAYING.test(one)));
  note(
    notice(
      'guessedLayout',
      say`kept ${line} and the other lines whole; ${COLUMN} takes one part of each line`,
    ),
  );
}
