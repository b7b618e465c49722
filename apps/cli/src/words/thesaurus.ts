import { join } from 'node:path';
import type { Thesaurus } from '@x/thesaurus-en';

/** The build puts it in a file beside the program, so that a run without it has less to parse. */
export function loadThesaurus(): Thesaurus {
  return require(join(__dirname, 'thesaurus.js')).thesaurus();
}
