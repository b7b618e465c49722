import type { Entries } from '../arrange.js';
import { fileError } from '../parse/error.js';
import { MAX_BYTES, tooLarge } from '../parse/limit.js';
import { type Note, notice } from '../parse/notice.js';
import type { Flags } from './affix-class.js';
import { type AffixFile, parseAffixFile } from './affix-file.js';
import { Budget } from './budget.js';
import { AFF_COMMENT, DIC_COMMENT } from './comments.js';
import { outputConverter } from './conversion.js';
import { forEachStem } from './dic-file.js';
import { decodeFile, findDeclaration, standardName, supportedEncoding } from './encoding.js';
import { aboutAffixFile, inAffixFile } from './error.js';
import { FlagCensus } from './flag-census.js';
import { findForbidden } from './forbidden.js';
import { FormBuffer } from './form-buffer.js';
import { Inflector } from './forms.js';

/** The words of a Hunspell dictionary: its stems with their prefixes and suffixes. */
export function expandDictionary(
  dic: string | Uint8Array,
  aff: string | Uint8Array,
  encoding: string | undefined,
  note: Note,
): Entries {
  if (aff.length > MAX_BYTES) throw tooLarge('the affix file is larger than');
  const budget = new Budget();
  const hasBytes = typeof dic !== 'string' || typeof aff !== 'string';
  const declaration = findDeclaration(aff);
  const declared =
    declaration && hasBytes && encoding === undefined
      ? inAffixFile(() => supportedEncoding(declaration))
      : undefined;
  const isUtf8 = declaration?.encoding === 'utf-8' && standardName(encoding ?? 'utf-8') === 'utf-8';

  const noteOnAffixes: Note = (given) => note(aboutAffixFile(given));
  const rules = inAffixFile(() => decodeFile(aff, AFF_COMMENT, encoding, declared, noteOnAffixes));
  const file = inAffixFile(() => parseAffixFile(rules, isUtf8, budget, noteOnAffixes));

  const census = new FlagCensus(file);
  const entries = decodeFile(dic, DIC_COMMENT, encoding, declared, note);
  const { text, hasAffixes } = listForms(entries, file, census, budget);
  const mismatch = census.findMismatch();
  if (mismatch) note(mismatch);
  if (text === '') throw fileError('noWords', 'the file has no words');
  const extent = describeExtent(hasAffixes, mismatch !== undefined);
  note(
    notice('partlyExpanded', `read as a Hunspell dictionary, ${extent}; no compounds are built`),
  );
  return { text };
}

function describeExtent(hasAffixes: boolean, isMismatched: boolean): string {
  if (!hasAffixes) return 'but the affix file adds no form to its stems';
  return isMismatched ? 'with such prefixes and suffixes as fit' : 'with its prefixes and suffixes';
}

function listForms(
  dic: string,
  file: AffixFile,
  census: FlagCensus,
  budget: Budget,
): { text: string; hasAffixes: boolean } {
  const forbidden = findForbidden(dic, file, budget);
  const convert = outputConverter(file.conversions, budget);
  const buffer = new FormBuffer(budget);
  let hasAffixes = false;
  const inflector = new Inflector(file, budget, (form) => {
    if (forbidden.hasForm(form)) return;
    hasAffixes = true;
    buffer.add(convert(form));
  });
  const makesWords = (flags: Flags): boolean => !flags.isForbidden && !flags.isCompoundOnly;
  forEachStem(dic, file, makesWords, (stem, flags) => {
    census.add(stem, flags);
    if (!flags.needsAffix && !forbidden.hasStem(stem)) buffer.add(convert(stem));
    inflector.inflect(stem, flags);
  });
  return { text: buffer.finish(), hasAffixes };
}
