import { readFileSync } from 'node:fs';
import { readLicence } from './wordnet.js';

const SCOWL_NOTICE = new URL('../node_modules/@x/wordlist-en/licenses/scowl.txt', import.meta.url);

/** The content of each file in `licenses/`, by name. */
export function renderNotices(): Record<'wordnet.txt' | 'scowl.txt', string> {
  return { 'wordnet.txt': readLicence(), 'scowl.txt': readFileSync(SCOWL_NOTICE, 'utf8') };
}
