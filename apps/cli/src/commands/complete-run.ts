import type { SpellingOptions } from '../words/options.js';
import { printSpellings, spellingsWithPrefix } from '../words/spellings.js';

export function runComplete(prefix: string, options: SpellingOptions): void {
  printSpellings(spellingsWithPrefix(prefix, options), options.json);
}
