import { readData } from './read-data.js';

/** Names of people, each list from the commonest down. */
export interface PersonalNames {
  readonly firstNames: readonly string[];
  readonly surnames: readonly string[];
}

let names: PersonalNames | undefined;

/** The first names and surnames of the United States, which the first call loads. */
export function personalNames(): PersonalNames {
  names ??= { firstNames: linesOf('first-names.txt'), surnames: linesOf('surnames.txt') };
  return names;
}

function linesOf(file: string): readonly string[] {
  return Object.freeze(readData(file).trimEnd().split('\n'));
}
