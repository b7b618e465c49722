import { show } from '../arguments.js';
import { compareCodePoints } from '../order.js';
import { isWordHeading } from './headings.js';
import { isListName } from './list-names.js';
import { type Note, noticeOnLine } from './notice.js';
import { type Line, most } from './text.js';

const UNDERLINE = /^[-=_*~]{3,}$/;
const DECORATED = /:$|^\[.+\]$|^[-=*]{2}.*[-=*]{2}$/;
const ABOUT_WORDS = /\b(words|word ?list|list|dictionary|vocabulary|lexicon|export(ed)?)\b/i;
const CAPITALISED = /^[A-ZÀ-Þ\u0391-\u03a9\u0400-\u042f]/;
/** The most lines that a title and its subtitles may take. */
export const LONGEST_TITLE: number = 3;
/** So many words in order are no accident. */
const CONVINCING_RUN = 5;
/** With more than this share of such names below it, the first is one of a list of them. */
const SHARE_OF_NAMES = 1 / 3;

/** How many of the first entries are a title and not words. Notes each, and any near miss. */
export function countTitleLines(entries: Line[], note: Note): number {
  let count = 0;
  while (count < LONGEST_TITLE && isTitle(entries[count], entries.slice(count + 1))) {
    noteTitle(entries[count++], note);
    if (UNDERLINE.test(entries[count].text)) count++;
  }
  const isNoted = noteHeading(entries.slice(count), note);
  if (!isNoted && count === 0 && standsOut(entries)) noteKept(entries[0], 'title', note);
  return count;
}

/** Notes a first entry that names a language or a kind of word. Gives whether it did. */
export function noteHeading([first, ...rest]: Line[], note: Note): boolean {
  if (rest.length === 0 || !isListName(first.text)) return false;
  // "English" is in its place above "Englishman", or among other languages.
  const next = rest[0].text;
  const leadsInOrder = next.startsWith(first.text.slice(0, 2)) && first.text < next;
  const alike = rest.filter(({ text }) => isListName(text));
  if (leadsInOrder || alike.length > SHARE_OF_NAMES * rest.length) return false;
  noteKept(first, 'heading', note);
  return true;
}

function noteKept({ line, text }: Line, kind: 'title' | 'heading', note: Note): void {
  note(
    noticeOnLine(
      line,
      'guessedLayout',
      `kept ${show(text)} as an entry; start the line with # if it is a ${kind}`,
    ),
  );
}

export function noteTitle({ line, text }: Line, note: Note): void {
  note(noticeOnLine(line, 'skippedLines', `skipped ${show(text)} as a title`));
}

export function namesAList(text: string): boolean {
  return hasSpace(text) && CAPITALISED.test(text) && ABOUT_WORDS.test(text);
}

function isTitle(first: Line, rest: Line[]): boolean {
  if (rest.length === 0) return false;
  if (UNDERLINE.test(rest[0].text)) return true;
  const { text } = first;
  const others = rest.map((entry) => entry.text);
  const alone = (pattern: RegExp): boolean => pattern.test(text) && !most(others, pattern);
  if (alone(DECORATED)) return true;
  if (isWordHeading(text)) return alone(CAPITALISED) || breaksOrder(text, others);
  if (!text.includes(' ')) return false;
  if (alone(ABOUT_WORDS) && (CAPITALISED.test(text) || alone(/ /))) return true;
  if (!alone(/ /)) return false;
  // "Farm animals" and "Things To Learn" read as titles; "New York" and "ice cream" do not.
  const [, second, third] = text.split(' ');
  const readsAsTitle = CAPITALISED.test(text) && (third !== undefined || !CAPITALISED.test(second));
  const words = others.filter((other, place) => place >= LONGEST_TITLE || !isSubtitle(other));
  const isUnlikeWords = !words.some(hasSpace) || !words.some((word) => CAPITALISED.test(word));
  return isSetApart(first, rest) || (readsAsTitle && isUnlikeWords);
}

function isSubtitle(text: string): boolean {
  return hasSpace(text) && (ABOUT_WORDS.test(text) || /\d/.test(text));
}

/** Whether a gap follows this entry and not the others. */
function isSetApart(first: Line, rest: Line[]): boolean {
  return rest.length > 1 && rest[0].line > first.line + 1 && rest[1].line === rest[0].line + 1;
}

/** Whether the others are in order, and this word is out of place above them. */
function breaksOrder(word: string, others: string[]): boolean {
  const before = (a: string, b: string): boolean =>
    compareCodePoints(a.toLowerCase(), b.toLowerCase()) <= 0;
  return (
    others.length >= CONVINCING_RUN &&
    !before(word, others[0]) &&
    others.every((other, place) => place === 0 || before(others[place - 1], other))
  );
}

function standsOut([first, ...rest]: Line[]): boolean {
  return (
    rest.length >= CONVINCING_RUN &&
    hasSpace(first.text) &&
    !rest.some((entry) => hasSpace(entry.text))
  );
}

function hasSpace(text: string): boolean {
  return text.includes(' ');
}
