import { parseLengths, type Query } from '@x/anagrams';
import type { State } from './state.js';

/** What the page calls each limit. */
export const LIMIT_LABELS = {
  minWords: 'Fewest words',
  maxWords: 'Most words',
  minLength: 'Shortest word',
  maxLength: 'Longest word',
} as const;

/** The filters and the clue as the engine takes them. Throws for a field that makes no sense. */
export function queryOf(state: State): Query {
  const [minWords, maxWords] = rangeOf(state, 'minWords', 'maxWords');
  const [minLength, maxLength] = rangeOf(state, 'minLength', 'maxLength');
  return {
    minWords,
    maxWords,
    minLength,
    maxLength,
    repeats: !state.noRepeats,
    lengths: lengthsOf(state.lengths),
    pattern: state.pattern.trim() || undefined,
    blanks: state.blanks,
    spare: state.spare,
  };
}

type Limit = keyof typeof LIMIT_LABELS;

function rangeOf(state: State, low: Limit, high: Limit): (number | undefined)[] {
  const range = [low, high].map((limit) => {
    const text = state[limit].trim();
    if (/^\d{0,9}$/.test(text)) return text === '' ? undefined : Number(text);
    throw new RangeError(`“${LIMIT_LABELS[limit]}” must be a whole number, such as 3`);
  });
  const [least = 0, most = Infinity] = range;
  if (least <= most) return range;
  throw new RangeError(
    `“${LIMIT_LABELS[low]}” is ${least}, but “${LIMIT_LABELS[high]}” is only ${most}`,
  );
}

/** A bracket or a comma may be left open, since the field is read while it is typed. */
function lengthsOf(text: string): number[] | undefined {
  try {
    const lengths = parseLengths(text, { unfinished: true });
    return lengths.length > 0 ? lengths : undefined;
  } catch {
    throw new RangeError('“Word lengths” must be numbers above 0, such as 3,4');
  }
}
