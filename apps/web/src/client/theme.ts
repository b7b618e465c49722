// The words that are close to what "About" says.
import { computed } from '@preact/signals';
import { cleanText } from '@x/anagrams';
import type { RelatedWord } from '@x/thesaurus-en';
import type { Job, Search } from '../engine/protocol.js';
import { hasLetters, wordsIn } from '../letters.js';
import { field, language } from '../state/store.js';
import { obtain } from './network/download.js';
import { FOR_THEMES, thesaurusIn } from './network/files.js';
import { Resource } from './reactive.js';
import { lookUp } from './workers/reference.js';
import type { SearchQueue } from './workers/search-queue.js';

/** A kept word is in every anagram. It can stand for the theme only with this share of the closest word's strength. */
const CLOSE_ENOUGH = 0.25;

const about = field('about');
const isWanted = computed(() => language.value === 'en' && hasLetters(about.value));

export const themeFiles = new Resource(() => (isWanted.value ? FOR_THEMES : undefined), obtain);

/** The theme that steers. Until the thesaurus has arrived, none does. */
export const theme = computed(() =>
  isWanted.value && FOR_THEMES.every(({ content }) => content.value) ? about.value.trim() : '',
);

export interface ThemeWords {
  /** Those that fit the letters, closest first. */
  related: RelatedWord[];
  /** The theme's own words that the thesaurus lacks. */
  unknown: string[];
}

export async function themeWords(
  wanted: Search,
  text: string,
  queue: SearchQueue,
  abort: AbortSignal,
): Promise<ThemeWords> {
  if (text === '') return { related: [], unknown: [] };
  const { include = [], clauses = [] } = wanted.query;
  const keptWords = [...include, ...clauses].flatMap(wordsIn);
  const kept = new Set(keptWords.map((word) => cleanText(word, wanted.words.letters)));
  const fitting = await queue.run(wanted, abort, (engine, ticket) =>
    engine.fittingWords(wanted, ticket),
  );
  const { related, unknown } = await lookUp(abort, (reference) =>
    reference.related(thesaurusIn(FOR_THEMES), text, [...fitting, ...kept]),
  );
  const counts = ({ word, strength }: RelatedWord): boolean =>
    strength >= CLOSE_ENOUGH * related[0].strength ||
    !kept.has(cleanText(word, wanted.words.letters));
  return { related: related.filter(counts), unknown };
}

export function preferring(job: Job, { related }: ThemeWords): Job {
  if (related.length === 0) return job;
  const prefer = new Map(related.map(({ word, strength }) => [word, strength]));
  return { ...job, query: { ...job.query, prefer } };
}
