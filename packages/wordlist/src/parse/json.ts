import { show } from '../arguments.js';
import type { Entries } from '../arrange.js';
import { Packer } from '../lines.js';
import { errorOnLine, lineNumberAt, type Note, type WordFileError } from './error.js';
import { isCountHeading, isWordHeading, wordHeadingRank } from './headings.js';
import { contentLines, isContent, squeeze } from './text.js';

/** A bracket, then anything but the rest of a title such as "[Animals]". */
const OPENING = /^(\[\s*($|["'“{[\]]|.*,)|\{\s*($|["'}]))/;
const TOKENS = /"(?:[^"\\\n]|\\.)*"|-?\d[\d.e+-]*|true|false|null|\S/gi;
const JSON_LINES = /^\s*[[{].*[\]}] *\n\s*[[{]/;
const SHAPES = 'a string, a [word, count] pair or an object with a "word"';

type Item = [word: unknown, count?: unknown];

/** An array of strings below other text counts too, so that it is refused and not read as lines. */
export function isJson([first, second = '']: string[]): boolean {
  return OPENING.test(first) || /^\[\s*($|")/.test(second) || /=\s*\[\s*($|["'])/.test(first);
}

/** Reads an array of words, pairs or objects, an object keyed by word, or JSON Lines. */
export function readJson(source: string, note: Note): Entries {
  const text = source.replace(/^[ \t]*[#/`].*/gm, (line) => (isContent(line.trim()) ? line : ''));
  const packer = new Packer();
  const counts: number[] = [];
  for (const [place, item] of findItems(parse(text), note).entries()) {
    if (item === null) continue;
    const [word, count] = toItem(item);
    if (typeof word !== 'string') {
      const line = lineNumberAt(text, offsetOfItem(text, place));
      throw errorOnLine(line, `item ${place + 1} must be ${SHAPES}, not ${show(item)}`);
    }
    const cleaned = squeeze(word.normalize('NFC'));
    if (cleaned === '') continue;
    packer.add(cleaned);
    counts.push(
      typeof count === 'number' || (typeof count === 'string' && count !== '')
        ? Number(count)
        : NaN,
    );
  }
  const hasCounts = counts.some((count) => !Number.isNaN(count));
  return { text: packer.finish(), counts: hasCounts ? Float64Array.from(counts) : undefined };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (!JSON_LINES.test(text)) throw syntaxError(text);
  }
  return Array.from(contentLines(text), ({ text: value, line }) => {
    try {
      return JSON.parse(value);
    } catch {
      throw errorOnLine(line, `${show(value)} is not valid JSON`);
    }
  });
}

function findItems(value: unknown, note: Note): unknown[] {
  if (Array.isArray(value)) return value;
  const members = Object.entries(value as object);
  // One line of JSON Lines.
  if (
    members.some(
      ([key, member]) => key === 'word' && typeof member === 'string' && !/\s/.test(member),
    )
  )
    return [value];
  const arrays = members.filter(([, member]) => Array.isArray(member));
  const list = arrays.length === 1 ? arrays[0] : arrays.find(([key]) => key === 'words');
  if (list) {
    note(`took the words from the array ${show(list[0])}`);
    return list[1];
  }
  if (members.some(([, member]) => typeof member === 'object'))
    note('took the keys of the object as the words');
  return members;
}

function toItem(item: unknown): Item {
  if (typeof item !== 'object') return [item];
  if (Array.isArray(item))
    return item.length > 2 && typeof item[1] === 'string' ? [undefined] : (item as Item);
  const record = item as Record<string, unknown>;
  const keys = Object.keys(record);
  const [wordKey] = keys
    .filter(isWordHeading)
    .sort((a, b) => wordHeadingRank(a) - wordHeadingRank(b));
  const countKey = keys.find(isCountHeading);
  return [wordKey && record[wordKey], countKey && record[countKey]];
}

/** Where an item of the first array starts, or a line of JSON Lines. */
function offsetOfItem(text: string, place: number): number {
  const itemDepth = JSON_LINES.test(text) ? 0 : 1;
  const start = itemDepth === 0 ? 0 : Math.max(0, text.indexOf('['));
  let depth = 0;
  let seen = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(TOKENS)) {
    if (token === ']' || token === '}') depth--;
    else if (depth === itemDepth && token !== ',' && seen++ === place) return start + index;
    if (token === '[' || token === '{') depth++;
  }
  return start;
}

/** Engines word their errors differently and often give no position, so this finds the place. */
function syntaxError(text: string): WordFileError {
  const startsValue = (token: string): boolean => token.length > 1 || /[\d[{]/.test(token);
  let wantsValue = true;
  let previous = '';
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    const closes = token === ']' || token === '}';
    const fits = wantsValue
      ? startsValue(token) || (closes && (previous === '[' || previous === '{'))
      : closes || token === ',' || token === ':';
    if (!fits)
      return errorOnLine(
        lineNumberAt(text, index),
        `the JSON is not valid at ${show(text.slice(index, text.indexOf('\n', index)))}`,
      );
    wantsValue = token.length === 1 && '[{,:'.includes(token);
    previous = token;
  }
  return errorOnLine(
    lineNumberAt(text, text.trimEnd().length),
    'the JSON is incomplete or not valid',
  );
}
