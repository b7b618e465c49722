import loadGraph from '../data/graph.cjs';
import { relatedFrom } from './related-from.js';
import { sharedLexicon } from './shared-lexicon.js';
import type { RelatedOptions, RelatedWord } from './types.js';

export type { RelatedOptions, RelatedWord, ThesaurusNotice } from './types.js';

const relatedTo = relatedFrom(sharedLexicon, loadGraph);

/** The words and phrases that are close in meaning or subject to a text, closest first. */
export function related(text: string, options: RelatedOptions = {}): RelatedWord[] {
  return relatedTo(text, options);
}
