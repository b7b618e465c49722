import type { Remedy, SearchLimitError } from '@x/anagrams';
import { type AnagramOptions, DEFAULT_MEGABYTES, MODES } from './options.js';

const ADVICE: Record<Remedy, string> = {
  narrow: 'narrow the search with --include, --min-length or --max-words',
  include: 'leave it fewer letters with --include',
  raiseMaxMemory: 'raise --max-memory',
  raiseTimeout: 'raise --timeout',
  skipCounting: 'use the default ranking, --random, or --all without --shard instead',
  listFromStart: 'list from the start',
  askForFewer: 'ask for fewer with -n',
  iterate: 'use --all',
};

/** Says why the engine refused, and what would work, in the names of the flags. */
export function explainRefusal(
  { task, limit, remedies }: SearchLimitError,
  options: AnagramOptions,
): string {
  const { timeout, maxMemory = DEFAULT_MEGABYTES } = options;
  const problem =
    limit === 'timeout'
      ? `took longer than --timeout (${timeout} s)`
      : `needs more than --max-memory (${maxMemory} MB)`;
  const advice = remedies.map((remedy) => ADVICE[remedy]);
  return `${task} ${problem}; ${advice.slice(0, -1).join(', ')}, or ${advice.at(-1)}`;
}

/** Says that the engine has no use for a flag beside those that it came with. */
export function explainIdleOption(
  { option, needs }: { option: string; needs?: string },
  options: AnagramOptions,
): string {
  const mode = MODES.find((name) => options[name]);
  const where = mode === undefined ? 'here' : `with --${mode}`;
  const unless = needs === undefined ? '' : `, unless you add ${flagOf(needs)}`;
  return `${flagOf(option)} does nothing ${where}${unless}`;
}

export function explainUnmetTheme({ include, clause }: AnagramOptions): string {
  const besides = include || clause ? ', and none that you gave is close enough to it' : '';
  return `no anagram ${besides ? 'adds' : 'has'} a word that is related to the theme${besides}`;
}

function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
