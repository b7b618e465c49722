import { DEFAULT_SELECTION, levelOf } from '../src/selection.js';
import { encodeTag, type Traits } from '../src/tags.js';
import { selectWords } from './select.js';

export const SCOWL_FOLDER = '/usr/share/dict/scowl';
export const SCOWL_COPYRIGHT = '/usr/share/doc/scowl/copyright';

/** The content of each file in `data/`, by name. */
export function renderData(scowlFolder: string): Record<string, string> {
  const words = [...selectWords(scowlFolder)];
  const isStandard = ([, traits]: [string, Traits]): boolean =>
    levelOf(traits, DEFAULT_SELECTION) !== undefined;
  return {
    'standard.json': renderPart(words.filter(isStandard)),
    'extra.json': renderPart(words.filter((entry) => !isStandard(entry))),
  };
}

function renderPart(entries: [string, Traits][]): string {
  const words = entries.map(([word]) => `${word}\n`).join('');
  const tags = entries.map(([, traits]) => encodeTag(traits)).join('');
  return `${JSON.stringify({ words, tags })}\n`;
}
