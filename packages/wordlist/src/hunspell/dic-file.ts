import { errorOnLine } from '../parse/error.js';
import { AFFIXES, say } from '../parse/message.js';
import { squeeze } from '../parse/text.js';
import type { Flags } from './affix-class.js';
import type { AffixFile } from './affix-file.js';
import { parseDicLine } from './dic-line.js';
import { checkNoStrayBytes } from './encoding.js';
import { forEachLine } from './lines.js';

const COUNT = /^\s*\d+(?:\s|$)/;
const BLANK_OR_COMMENT = /^\/|^\s*(?:#|$)/;
const FLAGGED_LINE = /^[^\s/,;<]+\/\S/m;

/** Passes on each stem of a .dic file whose flags are wanted. */
export function forEachStem(
  text: string,
  { flagTable, withoutIgnored }: AffixFile,
  isWanted: (flags: Flags) => boolean,
  take: (stem: string, flags: Flags) => void,
): void {
  let isFirst = true;
  forEachLine(text, (content, line) => {
    if (BLANK_OR_COMMENT.test(content)) return;
    if (isFirst) {
      isFirst = false;
      if (COUNT.test(content)) return;
      if (!FLAGGED_LINE.test(text)) {
        throw errorOnLine(
          line,
          'malformed',
          say`${AFFIXES} is for a Hunspell dictionary, which starts with a count of its entries`,
        );
      }
    }
    const entry = parseDicLine(content);
    const flags = flagTable.resolve(entry.flags, line);
    if (!isWanted(flags)) return;
    checkNoStrayBytes(entry.stem, line);
    const stem = withoutIgnored(squeeze(entry.stem));
    if (stem !== '') take(stem, flags);
  });
}
