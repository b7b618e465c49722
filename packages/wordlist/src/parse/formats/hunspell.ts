import type { Entries } from '../../arrange.js';
import { parseDicLine } from '../../hunspell/dic-line.js';
import { countLineFeeds, Packer } from '../../lines.js';
import { AFFIXES, say } from '../message.js';
import { notice } from '../notice.js';
import { areTagged } from '../tags.js';
import { contentLines, most, squeeze, take } from '../text.js';
import { noteTitle } from '../title.js';
import type { Format, Source } from './format.js';

const COUNT = /^\d+(\s+#.*)?$/;
const FLAGGED = /^[^\s/,;]+\/\S+(\s|$)/;
/** Flags that could not be the other half of a pair such as "and/or". */
const PLAINLY_FLAGGED = /^[^\s/,;]+\/[A-Z\d]\S*$/;
/** Dictionaries put licences after a tab, and a few have entries with nothing but fields. */
const NO_STEM = /^(?:\t| [a-z]{2}:).*/gm;
/** The count is only a hint to Hunspell, and is often a little out. */
const COUNT_ERROR = 0.1;
const COUNT_ERROR_WITH_FLAGS = 1;

/** The stems of a Hunspell dictionary: a count, then `cat/SM`. */
export const hunspell: Format = { name: 'hunspell', applies: isHunspell, read: readStems };

function isHunspell({ text, sample }: Source): boolean {
  const [first, ...rest] = sample;
  if (!COUNT.test(first)) {
    const looksFlagged = rest.length > 0 && most(sample, PLAINLY_FLAGGED);
    return looksFlagged && !areTagged(sample.map((line) => line.split(/[,;]/, 1)[0]));
  }
  if (most(rest, FLAGGED)) return true;
  const hasFlags = rest.some((line) => FLAGGED.test(line));
  if (!hasFlags && (rest.length === 0 || most(rest, /^\d|[\t ,;]/))) return false;
  const entries = countLineFeeds(text.trim());
  const error = Math.abs(Number.parseInt(first, 10) - entries) / entries;
  return error <= (hasFlags ? COUNT_ERROR_WITH_FLAGS : COUNT_ERROR);
}

function readStems({ text, note }: Source): Entries {
  note(
    notice(
      'stemsOnly',
      say`read as a Hunspell dictionary: stems only; use ${AFFIXES} for the forms that its .aff file adds`,
    ),
  );
  const lines = contentLines(/^[^\s#].*\//m.test(text) ? text.replace(NO_STEM, '') : text);
  const top = take(lines, 2);
  const countPlace = top.findIndex((entry) => COUNT.test(entry.text));
  if (countPlace === 1 && !COUNT.test(top[0].text)) noteTitle(top[0], note);

  const packer = new Packer();
  for (const entries of [top.slice(countPlace + 1), lines]) {
    for (const entry of entries) {
      const stem = squeeze(parseDicLine(entry.text).stem);
      if (stem !== '') packer.add(stem);
    }
  }
  return { text: packer.finish() };
}
