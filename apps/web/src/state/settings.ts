// What the page calls each setting, on its control and in messages.
import { quoted } from '../wording.js';
import { EMPTY, NO_CLUE, NO_FILTERS, type State, USUAL_WORDS } from './state.js';

export const LABELS = {
  about: 'About',
  minWords: 'Fewest words',
  maxWords: 'Most words',
  minLength: 'Shortest word',
  maxLength: 'Longest word',
  noRepeats: 'No word twice',
  clue: 'Whole clue',
  lengths: 'Word lengths',
  pattern: 'Known letters',
  blanks: 'Blanks to add',
  spare: 'Letters to leave out',
  oneWord: 'One word only',
  names: 'Names of people and places',
  rare: 'Rarer words',
  keepLetters: 'Letters to keep',
} as const;

/** These have no one control. */
const DESCRIPTIONS = {
  phrase: 'the phrase',
  kept: 'the kept words',
  banned: 'the banned words',
  ownFile: 'your word file',
} as const;

export type Labelled = keyof typeof LABELS;
export type Setting = Labelled | keyof typeof DESCRIPTIONS;

export const BUILD_SETTINGS: readonly Setting[] = ['kept', 'banned'];
export const FILTER_SETTINGS = Object.keys(NO_FILTERS) as readonly Setting[];
export const CLUE_SETTINGS = Object.keys(NO_CLUE) as readonly Setting[];
export const WORD_SETTINGS = Object.keys(USUAL_WORDS) as readonly Setting[];

/** As it stands in a sentence. */
export function nameOf(setting: Setting): string {
  return setting in LABELS
    ? quoted(LABELS[setting as Labelled])
    : DESCRIPTIONS[setting as keyof typeof DESCRIPTIONS];
}

/** Those of some settings that are in force. */
export function inForce(state: State, settings: readonly Setting[]): Setting[] {
  return settings.filter((setting) => String(state[setting]) !== String(EMPTY[setting]));
}

/** The change that clears some settings. */
export function cleared(settings: readonly Setting[]): Partial<State> {
  return Object.fromEntries(settings.map((setting) => [setting, EMPTY[setting]]));
}

/** Something that was typed or chosen makes no sense. Clearing any of `settings` would be a way out. */
export class Mistake extends Error {
  readonly settings: readonly Setting[];

  constructor(message: string, ...settings: Setting[]) {
    super(message);
    this.settings = settings;
  }
}

/** What a function gives, or else the mistake that it throws. */
export function orMistake<Value>(read: () => Value): Value | Mistake {
  try {
    return read();
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
}
