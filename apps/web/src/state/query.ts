// The settings as the engine takes them.
import { cleanText, type Query } from '@x/anagrams';
import { LANGUAGES } from '@x/languages';
import type { LetterRules } from '@x/wordlist';
import { lettersOf, rulesOf, wordsIn } from '../letters.js';
import { countOf, listOf, quoted, showNumber } from '../wording.js';
import { rackOf } from './rack.js';
import { inForce, Mistake, nameOf } from './settings.js';
import { sizeOf, squaresOf, UNKNOWN } from './squares.js';
import { type Kept, MOST_LETTERS, type State } from './state.js';

export interface Asked {
  query: Query;
  /** The one anagram that kept words leave, in the order that its maker gave it. */
  handMade?: string[];
  /** Where the results will differ from what a setting promises. */
  caveats: string[];
}

/** Throws a `Mistake` for a setting that makes no sense. */
export function queryOf(state: State): Asked {
  const rules = rulesOf(state.lang, state.keepLetters);
  const letters = lettersOf(state.phrase, rules).length;
  if (letters > MOST_LETTERS) {
    const [has, most] = [letters, MOST_LETTERS].map(showNumber);
    throw new Mistake(`This phrase is too long: it has ${has} letters, and the most is ${most}`);
  }
  const [minWords, maxWords] = rangeOf(state, 'minWords', 'maxWords');
  const [minLength, maxLength] = rangeOf(state, 'minLength', 'maxLength');
  if (state.oneWord && (minWords ?? 0) > 1) {
    const message = `${nameOf('minWords')} is ${minWords}, but ${nameOf('oneWord')} is on`;
    throw new Mistake(message, 'minWords', 'oneWord');
  }
  const squares = checkedSquares(state, letters);
  const { fitting, isFinished } = rackOf(state);
  const textsOf = (isClause: boolean): string[] =>
    fitting.filter((each) => each.isClause === isClause).map(({ text }) => text);
  const query: Query = {
    minWords,
    maxWords: state.oneWord ? Math.min(1, maxWords ?? 1) : maxWords,
    minLength,
    maxLength,
    repeats: !state.noRepeats,
    pattern: squares?.join(' '),
    blanks: state.blanks,
    spare: state.spare,
    include: textsOf(false),
    clauses: textsOf(true),
    exclude: checkedBans(state.banned, fitting, rules),
  };

  const caveats = [...missingLists(state), ...exemptionsOf(fitting, query, rules)];
  if (!isFinished) return { query, caveats };
  const handMade = fitting.map(({ text }) => text);
  if (!squares || isInOrder(handMade, squares, rules)) return { query, handMade, caveats };
  return { query, caveats: [...caveats, 'Your words, in your order, do not fit the clue.'] };
}

type Limit = 'minWords' | 'maxWords' | 'minLength' | 'maxLength';

function rangeOf(state: State, low: Limit, high: Limit): (number | undefined)[] {
  const range = [low, high].map((limit) => {
    const text = state[limit].trim();
    if (/^\d{0,9}$/.test(text)) return text === '' ? undefined : Number(text);
    throw new Mistake(`${nameOf(limit)} must be a whole number, such as 3`, limit);
  });
  const [least = 0, most = Infinity] = range;
  if (least <= most) return range;
  throw new Mistake(`${nameOf(low)} is ${least}, but ${nameOf(high)} is only ${most}`, low, high);
}

function checkedSquares(state: State, letters: number): string[] | undefined {
  const { blanks, spare } = state;
  const size = Math.max(0, letters + blanks - spare);
  const squares = squaresOf(state, size);
  if (squares === undefined || sizeOf(squares.words) === size) return squares?.words;
  const { words, from } = squares;
  const asks =
    from === 'lengths' ? `add up to ${sizeOf(words)}` : `has ${countOf(sizeOf(words), 'square')}`;
  const changes = [
    blanks > 0 ? `${blanks} added` : [],
    spare > 0 ? `${spare} left out` : [],
  ].flat();
  const how = changes.length > 0 ? ` with ${listOf(changes)}` : '';
  throw new Mistake(
    `${nameOf(from)} ${asks}, but the phrase has ${countOf(size, 'letter')}${how}`,
    from,
  );
}

/** Only a link can have a word that is kept and banned too. */
function checkedBans(
  banned: readonly string[],
  kept: readonly Kept[],
  rules: LetterRules,
): readonly string[] {
  const letters = new Set(banned.map((word) => cleanText(word, rules)));
  const both = kept
    .flatMap(({ text }) => wordsIn(text))
    .find((word) => letters.has(cleanText(word, rules)));
  if (both === undefined) return banned;
  throw new Mistake(`${quoted(both)} is both kept and banned`, 'kept', 'banned');
}

/** Only a link can ask a language for a list that it lacks. */
function missingLists(state: State): string[] {
  if (state.lang === 'en') return [];
  const lacked = inForce(state, LANGUAGES[state.lang].hasRare ? ['names'] : ['names', 'rare']);
  return lacked.map((setting) => `${nameOf(setting)} adds nothing in this language.`);
}

/** The engine does not hold kept words to the limits on length. */
function exemptionsOf(kept: readonly Kept[], query: Query, rules: LetterRules): string[] {
  const { minLength = 0, maxLength = Infinity } = query;
  const words = kept.flatMap(({ text, isClause }) => (isClause ? wordsIn(text) : text));
  const sentence = (limit: Limit, breaks: (length: number) => boolean): string[] => {
    const exempt = new Set(words.filter((word) => breaks(lettersOf(word, rules).length)));
    if (exempt.size === 0) return [];
    return [
      `${nameOf(limit)} does not apply to ${listOf([...exempt].map(quoted))}, which you kept.`,
    ];
  };
  return [
    ...sentence('minLength', (length) => length < minLength),
    ...sentence('maxLength', (length) => length > maxLength),
  ];
}

/** Whether some texts, as they stand, have the known letters and end where words of the squares do. */
function isInOrder(
  texts: readonly string[],
  squares: readonly string[],
  rules: LetterRules,
): boolean {
  const words = texts.map((text) => cleanText(text, rules));
  const endsOf = (all: readonly string[]): number[] =>
    all.map((_, at) => sizeOf(all.slice(0, at + 1)));
  const ends = new Set(endsOf(squares));
  const known = [...squares.join('')];
  return (
    endsOf(words).every((end) => ends.has(end)) &&
    [...words.join('')].every((letter, at) => known[at] === UNKNOWN || known[at] === letter)
  );
}
