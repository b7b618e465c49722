import type { SpellingOptions } from '../words/options.js';
import { printSpellings, spellingsWithPrefix } from '../words/spellings.js';

export async function runComplete(prefix: string, options: SpellingOptions): Promise<void> {
  printSpellings(await spellingsWithPrefix(prefix, options), options.json);
}
