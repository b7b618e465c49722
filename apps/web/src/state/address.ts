// The state as the part of the address after `#`. People keep these links, so the names are for good.
import { LANGUAGE_CODES } from '@x/languages';
import { changedLetters, lettersOf } from '../letters.js';
import { EMPTY, MOST_LETTERS, type State, VIEWS } from './state.js';

interface Codec<Value> {
  /** `undefined` for values that cannot be read. */
  read(values: string[]): Value | undefined;
  write(value: Value): readonly string[];
}

function single<Value>(
  read: (text: string) => Value | undefined,
  write: (value: Value) => string = String,
): Codec<Value> {
  return { read: (values) => read(values[0]), write: (value) => [write(value)] };
}

function oneOf<Value>(choices: readonly Value[]): Codec<Value> {
  return single((text) => choices.find((choice) => String(choice) === text));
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
const words: Codec<readonly string[]> = {
  read: (values) => (values.length <= MOST_LETTERS && values.every(isWord) ? values : undefined),
  write: (values) => values,
};

const PARAMETERS: { [Key in keyof State]: [name: string, Codec<State[Key]>] } = {
  phrase: ['q', text],
  lang: ['lang', oneOf(LANGUAGE_CODES)],
  kept: ['keep', words],
  banned: ['ban', words],
  minWords: ['min-words', text],
  maxWords: ['max-words', text],
  minLength: ['min-length', text],
  maxLength: ['max-length', text],
  noRepeats: ['no-repeats', flag],
  lengths: ['lengths', text],
  pattern: ['pattern', text],
  blanks: ['blanks', oneOf([0, 1, 2])],
  spare: ['spare', oneOf([0, 1, 2])],
  names: ['names', flag],
  rare: ['rare', flag],
  ownFile: ['own-file', flag],
  view: ['view', oneOf(VIEWS)],
  seed: ['seed', seed],
  at: ['at', position],
  pick: ['pick', words],
};
const KEYS = Object.keys(PARAMETERS) as (keyof State)[];

export function writeAddress(state: State): string {
  const pairsOf = <Key extends keyof State>(key: Key): string[][] => {
    const [name, codec] = PARAMETERS[key];
    return state[key] === EMPTY[key] ? [] : codec.write(state[key]).map((value) => [name, value]);
  };
  return `#${new URLSearchParams(KEYS.flatMap(pairsOf))}`;
}

/** What can be read of an address, and the parts that cannot. */
export function readAddress(hash: string): { parts: Partial<State>; unread: string[] } {
  const pairs = hash.slice(1).split('&').filter(Boolean);
  const unread = pairs.filter((pair) => !isWellEncoded(pair));
  const parameters = new URLSearchParams(pairs.filter(isWellEncoded).join('&'));
  const parts: Partial<State> = {};
  const read = <Key extends keyof State>(key: Key): void => {
    const [name, codec] = PARAMETERS[key];
    const value = parameters.has(name) ? codec.read(parameters.getAll(name)) : undefined;
    if (value === undefined) return;
    parts[key] = value;
    if (key === 'pick' && !isPickAnAnagram({ ...EMPTY, ...parts })) delete parts.pick;
    else parameters.delete(name);
  };
  KEYS.forEach(read);
  return { parts, unread: [...unread, ...new Set(parameters.keys())] };
}

/** Or else a link could have the page present any text as an anagram of any other. */
export function isPickAnAnagram({ phrase, lang, pick, blanks, spare }: State): boolean {
  if (lettersOf(phrase, lang).length > MOST_LETTERS) return false;
  const { added, unused } = changedLetters(phrase, pick, lang);
  return added.length <= blanks && unused.length <= spare;
}

function isWord(value: string): boolean {
  // A word has as many letters in one language as in another.
  const { length } = lettersOf(value, EMPTY.lang);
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
