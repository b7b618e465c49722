import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** The release's own README. Debian's `copyright` beside it quotes a much older release. */
export const SCOWL_README = '/usr/share/doc/scowl/README.gz';
const SPHINX_COPYRIGHT = '/usr/share/doc/pocketsphinx-en-us/copyright';
const CUSS_LICENCE = new URL('../node_modules/cuss/license', import.meta.url);

/** The content of each file in `licenses/`, by name. */
export function renderNotices(): Record<string, string> {
  return {
    'scowl.txt': scowlNotice(),
    'pocketsphinx.txt': sphinxNotice(),
    'cuss.txt': readFileSync(CUSS_LICENCE, 'utf8'),
  };
}

/** The README's whole section on copyright, sources and credits. */
export function scowlNotice(): string {
  const readme = gunzipSync(readFileSync(SCOWL_README)).toString();
  const title = readme.split('\n', 2).join('\n');
  return `${title}\n\n${excerpt(readme, 'COPYRIGHT, SOURCES, and CREDITS:', 'FUTURE PLANS:')}`;
}

/** The terms of the model, without those of Debian's packaging and of a script that we do not ship. */
function sphinxNotice(): string {
  return excerpt(readFileSync(SPHINX_COPYRIGHT, 'utf8'), 'Upstream-Name:', 'Files: doc/');
}

function excerpt(text: string, from: string, before: string): string {
  const start = text.indexOf(from);
  const end = text.indexOf(before, start);
  if (start < 0 || end < 0) throw new Error(`found no notice between "${from}" and "${before}"`);
  return `${text.slice(start, end).trimEnd()}\n`;
}
