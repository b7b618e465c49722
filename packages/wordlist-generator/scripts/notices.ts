import type { Recipe } from './languages.js';
import { readInstalled } from './sources.js';

const ODC_BY = 'https://opendatacommons.org/licenses/by/1-0/';

/** The content of each file in a package's `licenses/`, by name. */
export function readNotices({ code, source, profanity }: Recipe): Record<string, string> {
  const { version } = JSON.parse(readInstalled(source, 'package.json'));
  // The source's notice lacks the licence's address, which a derived database has to give.
  const preface = [
    `The words of @x/wordlist-${code} are derived from OpenSubtitles (https://www.opensubtitles.org/),`,
    'and are made available under the Open Data Commons Attribution License:',
    ODC_BY,
    '',
    `They are selected from commonWords.json of ${source} ${version}, whose notice follows.`,
  ].join('\n');
  return {
    'opensubtitles.txt': `${preface}\n\n${readNotice(source, 'NOTICE.md')}`,
    'zxcvbn-ts.txt': readNotice(source, 'LICENSE.txt'),
    ...(profanity && { 'cuss.txt': readNotice('cuss', 'license') }),
  };
}

function readNotice(name: string, file: string): string {
  return `${readInstalled(name, file).replaceAll('\r', '').trimEnd()}\n`;
}
