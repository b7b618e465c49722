import loadDefinitions from '../data/definitions.cjs';
import { defineFrom } from './define-from.js';
import { sharedLexicon } from './shared-lexicon.js';
import type { Sense } from './types.js';

export type { PartOfSpeech, Sense } from './types.js';

const sensesOf = defineFrom(sharedLexicon, loadDefinitions);

/** The senses of a word or phrase and of any that it is a form of, commonest first. */
export function define(word: string): Sense[] {
  return sensesOf(word);
}
