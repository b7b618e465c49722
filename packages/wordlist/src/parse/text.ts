import { show } from '../arguments.js';
import { lineAround, linesFrom } from '../lines.js';
import { lineNumberAt } from './error.js';
import { KEEP_LINES, say } from './message.js';
import { type Note, noticeOnLine } from './notice.js';

/** A line that is neither blank nor a comment. */
export interface Line {
  /** Without the padding around it. */
  text: string;
  /** Counting from 1. */
  line: number;
}

/** A file's layout is decided by its top lines, and by enough from further down to outvote them. */
export const TOP_LINES: number = 40;
const SPREAD_LINES = 50;
/** The start of a line is enough to show its layout. */
const SAMPLE_WIDTH = 1000;
/** Up to this many characters, every entry is looked at. */
const SHORT_TEXT = 4096;

/** A comment, or the fence around a block that was copied from Markdown. */
const COMMENT = /^(?:#|\/\/|```)/;
/** A comment that could be an entry, with or without a count. */
const HASHTAG = /^#[^\s!-/:-@](?:\S*(?: +\d+)?|.*[\t,;]\d+)$/m;
/** A bullet, or a number such as "12." or "12)". */
export const LIST_MARKER: RegExp = /^(?:[-*•]\s+|\d+[.)](?:\s+|(?=[A-Za-zÀ-ÿ]{2})))/;
/** Two clauses, such as "easy come, easy go". After an article comes a definition instead. */
export const SAYING: RegExp = /^[^\s,;|]+(?: [^\s,;|]+)+, (?!(?:an?|the|to) )[^\s\d]+ \D+$/;

// biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with Ctrl-Z
const INVISIBLE = /[\x1a\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
/** Any line end but a lone LF. */
export const OTHER_LINE_END: RegExp = /\r\r?\n|[\r\v\f\x85\u2028\u2029]/;
/** Text is tidied in pieces, since millions of replacements at once take gigabytes. */
const PIECE_CHARACTERS = 2 ** 16;

/** A field in double quotes, which may span lines. */
const QUOTED_FIELD = /(?<=^|[\t,;|] *)"(?:[^"]|"")*"(?= *(?:[\t,;|]|$))/gm;

/** Text with a line feed after every line, composed accents, and no invisible marks. */
export function tidy(text: string): string {
  const ended = text.endsWith('\n') ? text : `${text}\n`;
  if (!/[^\t\n -~\xae-\u02ff]/.test(ended)) return ended;
  const pieces: string[] = [];
  for (let start = 0; start < ended.length; ) {
    const end = ended.indexOf('\n', start + PIECE_CHARACTERS) + 1 || ended.length;
    pieces.push(tidyPiece(ended.slice(start, end)));
    start = end;
  }
  return pieces.join('');
}

function tidyPiece(piece: string): string {
  const lines = piece.split(OTHER_LINE_END);
  return lines.join('\n').replace(INVISIBLE, '').normalize('NFC');
}

/** A word that was written with escapes, which `tidy` could not see through. */
export function tidyWord(word: string): string {
  return squeeze(/[^ -~]/.test(word) ? tidyPiece(word) : word);
}

/** The lines that are neither blank nor comments. */
export function* contentLines(
  text: string,
  isKept: (trimmed: string) => boolean = isContent,
): Generator<Line, undefined> {
  let line = 0;
  for (const padded of linesFrom(text, 0)) {
    line++;
    const trimmed = padded.trim();
    if (isKept(trimmed)) yield { text: trimmed, line };
  }
}

export function isContent(trimmed: string): boolean {
  return trimmed !== '' && !COMMENT.test(trimmed);
}

/** Notes the first comment that could be an entry. */
export function noteHashtag(text: string, note: Note): void {
  const found = text.includes('#') ? HASHTAG.exec(text) : null;
  if (!found) return;
  const line = lineNumberAt(text, found.index);
  note(
    noticeOnLine(
      line,
      'skippedLines',
      say`skipped ${show(found[0])} and any like it as comments; ${KEEP_LINES}`,
    ),
  );
}

/** The next few items of an iterator, which stays open. */
export function take<Item>(items: Iterator<Item>, count: number = TOP_LINES): Item[] {
  const taken: Item[] = [];
  while (taken.length < count) {
    const next = items.next();
    if (next.done) break;
    taken.push(next.value);
  }
  return taken;
}

/** The first lines and, since the top of a sorted file is not typical, some from all through it. */
export function sampleLines(text: string): string[] {
  const top = take(contentLines(text)).map((line) => line.text.slice(0, SAMPLE_WIDTH));
  if (top.length < TOP_LINES) return top;
  return [...top, ...spreadLines(text).filter(isContent)];
}

/** Every entry of a short list, or some from all through a long one. */
export function sampleEntries(text: string): string[] {
  return text.length > SHORT_TEXT ? spreadLines(text) : text.slice(0, -1).split('\n');
}

/** Lines at even steps through the text. */
function spreadLines(text: string): string[] {
  return Array.from({ length: SPREAD_LINES }, (_, step) => {
    const offset = Math.floor(((step + 0.5) * text.length) / SPREAD_LINES);
    return lineAround(text, offset).slice(0, SAMPLE_WIDTH).trim();
  });
}

/** The sample with each quoted field emptied, so that what it holds is not taken for layout. */
export function withoutQuotedText(sample: string[]): string[] {
  const joined = sample.join('\n');
  return joined.includes('"') ? joined.replace(QUOTED_FIELD, '""').split('\n') : sample;
}

/** Whether more than half of the items pass a test. */
export function most<Item>(items: Item[], test: RegExp | ((item: Item) => boolean)): boolean {
  const passing = items.filter(test instanceof RegExp ? (item) => test.test(String(item)) : test);
  return 2 * passing.length > items.length;
}

/** A word or phrase with no padding, and single spaces inside. */
export function squeeze(text: string): string {
  return text.trim().replace(/\s\s+|[^\S ]/g, ' ');
}

/** A line without the comment at its end. "C#" and "we're #1" have none. */
export function withoutComment(line: string): string {
  return line.includes('#') ? line.replace(/\s#(?!\d).*/, '').trimEnd() : line;
}
