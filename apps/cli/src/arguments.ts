import { type Command, InvalidArgumentError, Option } from 'commander';

/** A parser of whole numbers from `least` up. */
export function wholeNumber(
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    const value = /^[+-]?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    const isBounded = most < Number.MAX_SAFE_INTEGER || value > most;
    const range = isBounded ? ` from ${least} to ${most}` : least < 0 ? '' : `, ${least} or more`;
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

export const integer: (text: string) => number = wholeNumber(Number.MIN_SAFE_INTEGER);

export function bigWholeNumber(text: string): bigint {
  if (/^\d+$/.test(text)) return BigInt(text);
  throw new InvalidArgumentError('It must be a whole number, 0 or more.');
}

export function positiveNumber(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

/** A regular expression that ignores letter case. */
export function regularExpression(source: string): RegExp {
  try {
    return new RegExp(source.normalize('NFC'), 'iu');
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}

/** The parser of an option that can be given more than once. */
export function repeatable(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Refuses an option that means nothing without one of some others. All are flags, or `-` for the argument. */
export function requireWith(command: Command, flag: string, ...needed: string[]): void {
  command.hook('preAction', () => {
    const isGiven = (name: string): boolean =>
      name === '-'
        ? command.args.join(' ') === '-'
        : command.getOptionValueSource(keyOf(name)) === 'cli';
    if (isGiven(flag) && !needed.some(isGiven))
      throw new Error(`${flag} needs ${needed.join(', ').replace(/, (?!.*,)/, ' or ')}`);
  });
}

/** Refuses a lower bound that is above its upper bound. Both are given as flags. */
export function requireAtMost(command: Command, lower: string, upper: string): void {
  command.hook('preAction', () => {
    const [least, most] = [lower, upper].map((flag) => command.getOptionValue(keyOf(flag)));
    if (least > most) throw new Error(`${lower} must be at most ${upper} (${most}), not ${least}`);
  });
}

function keyOf(flag: string): string {
  return new Option(flag).attributeName();
}

/** Adds example command lines, each with what it does, to the end of a command's help. */
export function addExamples(command: Command, examples: [line: string, purpose: string][]): void {
  const lines = examples.map(([line, purpose]) => `  ${purpose}:\n    wordkit ${line}`);
  command.addHelpText('after', `\nExamples:\n${lines.join('\n')}`);
}
