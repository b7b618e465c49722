import { parseLengths } from '@x/anagrams';
import { InvalidArgumentError, Option } from 'commander';

export function lengthsOption(): Option {
  const description = "the words' lengths in order, as 3,4 or (3,4) or 3-4";
  return new Option('--lengths <list>', description).argParser((text) => {
    try {
      return parseLengths(text);
    } catch {
      throw new InvalidArgumentError('It must be numbers above 0, as in 3,4 or (3,4) or 3-4.');
    }
  });
}
