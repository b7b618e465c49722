// No reader knows every kind of file, so whatever one gives is checked for looking like a word list.
import { show } from '../arguments.js';
import type { Format } from './formats/format.js';
import { COLUMN, formatOption, KEEP_LINES, say, type Wording } from './message.js';
import { type Note, notice } from './notice.js';
import { most, sampleEntries } from './text.js';

/** Most lists pass on this alone, and so never compile the patterns below. */
const SURELY_A_WORD = /^[a-z\xdf-\xf6\xf8-\u024f][a-z\xdf-\xf6\xf8-\u024f'’-]*$/i;

/** What words and plain phrases seldom have. As literals they would be compiled at start-up. */
const SIGNS_OF_FIELDS = [
  // cat [n], word=cat, cat\N, cat /kæt/, cat (noun)
  String.raw`[\[\]{}()<>=\\/|@*+%ˈː]`,
  // cat:noun, cat;3
  String.raw`[,;:]\S`,
  // cat: a pet, cat - a pet
  String.raw`^\S+:\s| [-–—:→] `,
  // 1984, or 1-1-1 cat
  String.raw`^[\p{N}\p{P}]+(?: |$)`,
  // cat NN, cat K AE1 T
  String.raw`^\p{Ll}\S* \p{Lu}{1,3}\d?(?: |$)`,
  // cat NOUN, cat noun
  String.raw`^\S+ (?:NOUN|PROPN|VERB|PRON|noun|verb|adj|adv|adjective|adverb)$`,
  // CAT small pet
  String.raw`^\p{Lu}{2,} \p{Ll}\S* \S`,
  // cat a small pet
  String.raw`^\S+ (?:an?|to) \S+ \S`,
  // cat n. A1
  String.raw` (?:n|v|adj|adv|prep)\.(?:[ ,]|$)`,
  // cat 500 noun
  String.raw`^\S+ \d+ [A-Za-z]{1,4}$`,
  // cat k ae t
  String.raw`^\S+(?: \p{Ll}{1,2}){3}`,
  // "cat",
  '[,;]$',
  // A paragraph.
  String.raw`^(?:\S+ ){15}`,
];

/** Gives a note if most entries do not look like words or plain phrases. */
export function checkEntries(text: string, format: Format, note: Note): void {
  const sample = sampleEntries(text);
  if (most(sample, SURELY_A_WORD)) return;
  const signs = new RegExp(SIGNS_OF_FIELDS.join('|'), 'u');
  if (!most(sample, signs)) return;
  const odd = sample.filter((entry) => signs.test(entry));
  const example = odd[Math.floor(odd.length / 2)];
  const advice = format.advice ?? adviceFor(example);
  note(
    notice(
      'notWords',
      say`most entries do not look like words, such as ${show(example)}; ${advice}`,
    ),
  );
}

function adviceFor(entry: string): Wording {
  const hasSeparator = /^[^(]*(?: [-–—→]|[:=>]) /.test(entry);
  const remedy =
    !hasSeparator && /^[^\s\d\\/|,;:=]+[,;]? /.test(entry)
      ? say`${formatOption('first-word')} takes the first word of each line`
      : say`${COLUMN} takes one part of each line`;
  return say`${remedy}, and ${KEEP_LINES}`;
}
