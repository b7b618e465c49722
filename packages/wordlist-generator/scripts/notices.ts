import type { Recipe } from './languages.js';
import { readInstalled } from './sources.js';

/** The files in a package's `licenses/` that are about its common words, by name. */
export function readNotices({ code, source, profanity }: Recipe): Record<string, string> {
  const { version } = JSON.parse(readInstalled(source, 'package.json'));
  const preface = `The common words of @x/wordlist-${code} are derived from the subtitles at
https://www.opensubtitles.org/, as collected in OPUS's corpus OpenSubtitles 2024:

  P. Lison and J. Tiedemann, 2016. OpenSubtitles2016: Extracting Large Parallel
  Corpora from Movie and TV Subtitles. In Proceedings of the 10th International
  Conference on Language Resources and Evaluation (LREC 2016).

OPUS's own licence file for that corpus names no licence. It says that OPUS does not own the
text, and offers what it believes it is free to redistribute. OPUS asks for that citation, and
for a link to https://www.opensubtitles.org/ on a website that uses the data.

The words are selected from commonWords.json of ${source} ${version}, whose
notice follows. ODC-By (https://opendatacommons.org/licenses/by/1-0/) is that package's word for
the terms, and not OPUS's.`;
  return {
    'opensubtitles.txt': `${preface}\n\n${readNotice(source, 'NOTICE.md')}`,
    'zxcvbn-ts.txt': readNotice(source, 'LICENSE.txt'),
    ...(profanity && { 'cuss.txt': readNotice('cuss', 'license') }),
  };
}

/** The last paragraph is the notice that the licence prescribes. */
export function dictionaryNotice({ code }: Recipe, credit: string): string {
  return `The data of @x/wordlist-${code} that starts with this notice is derived from
${credit}

Its entries were expanded, and some were left out. The source form of the result is the text
that follows this notice in the package's code, and in data/ in Wordkit's repository.

This Source Code Form is subject to the terms of the Mozilla Public
License, v. 2.0. If a copy of the MPL was not distributed with this
file, You can obtain one at https://mozilla.org/MPL/2.0/.
`;
}

function readNotice(name: string, file: string): string {
  return `${readInstalled(name, file).replaceAll('\r', '').trimEnd()}\n`;
}
