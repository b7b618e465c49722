// The state as the part of the address after `#`. People keep these links, so the names are for good.
import { LANGUAGE_CODES } from '@x/languages';
import { changedLetters, lettersOf, rulesOf } from '../letters.js';
import { EMPTY, type Kept, MOST_LETTERS, type State, VIEWS } from './state.js';

type Pair = [name: string, value: string];

/** How one part of the state is written, as parameters with these names. */
interface Codec<Value> {
  names: readonly string[];
  /** It gets at least one pair, and gives `undefined` if they cannot be read. */
  read(pairs: Pair[]): Value | undefined;
  write(value: Value): Pair[];
}

function single<Value>(
  read: (text: string) => Value | undefined,
  write: (value: Value) => string = String,
): (name: string) => Codec<Value> {
  return (name) => ({
    names: [name],
    read: ([[, value]]) => read(value),
    write: (value) => [[name, write(value)]],
  });
}

function oneOf<Value>(name: string, choices: readonly Value[]): Codec<Value> {
  return single((text) => choices.find((choice) => String(choice) === text))(name);
}

const text = single((value) => value);
const flag = single(
  (value) => (/^[01]$/.test(value) ? value === '1' : undefined),
  (value) => String(Number(value)),
);
const seed = single((value) => (/^\d{1,15}$/.test(value) ? Number(value) : undefined));
/** People count from 1. */
const position = single(
  (value) => (/^[1-9]\d{0,999}$/.test(value) ? BigInt(value) - 1n : undefined),
  (value) => String(value + 1n),
);
const word = single((value) => (isWord(value) ? value : undefined));
const words = (name: string): Codec<readonly string[]> => ({
  names: [name],
  read: (pairs) => (areWords(pairs) ? pairs.map(([, value]) => value) : undefined),
  write: (values) => values.map((value) => [name, value]),
});
/** The two parameters are mixed, in the order of the words. */
const kept: Codec<readonly Kept[]> = {
  names: ['keep', 'clause'],
  read: (pairs) =>
    areWords(pairs)
      ? pairs.map(([name, text]) => ({ text, isClause: name === 'clause' }))
      : undefined,
  write: (all) => all.map(({ text, isClause }) => [isClause ? 'clause' : 'keep', text]),
};

const PARAMETERS: { [Key in keyof State]: Codec<State[Key]> } = {
  phrase: text('q'),
  lang: oneOf('lang', LANGUAGE_CODES),
  about: text('about'),
  kept,
  banned: words('ban'),
  minWords: text('min-words'),
  maxWords: text('max-words'),
  minLength: text('min-length'),
  maxLength: text('max-length'),
  noRepeats: flag('no-repeats'),
  clue: text('clue'),
  lengths: text('lengths'),
  pattern: text('pattern'),
  blanks: oneOf('blanks', [0, 1, 2]),
  spare: oneOf('spare', [0, 1, 2]),
  oneWord: flag('one-word'),
  names: flag('names'),
  rare: flag('rare'),
  keepLetters: text('keep-letters'),
  ownFile: flag('own-file'),
  addFile: flag('add-file'),
  view: oneOf('view', VIEWS),
  seed: seed('seed'),
  at: position('at'),
  pick: words('pick'),
  define: word('define'),
};
const KEYS = Object.keys(PARAMETERS) as (keyof State)[];

export function writeAddress(state: State): string {
  const pairsOf = <Key extends keyof State>(key: Key): Pair[] =>
    state[key] === EMPTY[key] ? [] : PARAMETERS[key].write(state[key]);
  return `#${new URLSearchParams(KEYS.flatMap(pairsOf))}`;
}

/** What can be read of an address, and the parts that cannot. */
export function readAddress(hash: string): { parts: Partial<State>; unread: string[] } {
  const written = hash.slice(1).split('&').filter(Boolean);
  const unread = written.filter((pair) => !isWellEncoded(pair));
  const parameters = new URLSearchParams(written.filter(isWellEncoded).join('&'));
  const parts: Partial<State> = {};
  const read = <Key extends keyof State>(key: Key): void => {
    const codec = PARAMETERS[key];
    const pairs = [...parameters].filter(([name]) => codec.names.includes(name));
    const value = pairs.length > 0 ? codec.read(pairs) : undefined;
    if (value === undefined) return;
    parts[key] = value;
    if (key === 'pick' && !isPickAnAnagram({ ...EMPTY, ...parts })) delete parts.pick;
    else for (const name of codec.names) parameters.delete(name);
  };
  KEYS.forEach(read);
  return { parts, unread: [...unread, ...new Set(parameters.keys())] };
}

/** Or else a link could have the page present any text as an anagram of any other. */
export function isPickAnAnagram({
  phrase,
  lang,
  keepLetters,
  pick,
  blanks,
  spare,
}: State): boolean {
  const rules = rulesOf(lang, keepLetters);
  if (lettersOf(phrase, rules).length > MOST_LETTERS) return false;
  const { added, unused } = changedLetters(phrase, pick, rules);
  return added.length <= blanks && unused.length <= spare;
}

function areWords(pairs: readonly Pair[]): boolean {
  return pairs.length <= MOST_LETTERS && pairs.every(([, value]) => isWord(value));
}

function isWord(value: string): boolean {
  // A word has as many letters in one language as in another.
  const { length } = lettersOf(value, {});
  return length > 0 && length <= MOST_LETTERS;
}

function isWellEncoded(pair: string): boolean {
  try {
    decodeURIComponent(pair);
    return true;
  } catch {
    return false;
  }
}
