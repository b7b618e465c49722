import { show } from '../arguments.js';
import { errorOnLine } from '../parse/error.js';
import { FLAG_OPTION_NAMES, TABLE_NAMES } from './directive-names.js';
import { forEachLine } from './lines.js';

/** A line of an affix file, such as `FLAG long`. */
export interface Directive {
  name: string;
  /** The next four fields, as far as it has them. */
  values: (string | undefined)[];
  line: number;
}

/** A header such as `SFX B Y 2` or `AF 2`, and the lines under it, however many it counts. */
export interface Table {
  header: Directive;
  count: number;
  rows: Directive[];
}

export interface Directives {
  affixTables: Table[];
  otherTables: Table[];
  /** The first line with each other name. */
  options: Map<string, Directive>;
  /** The number of the last line that is not blank or a comment. */
  lastLine: number;
}

/** A line's fields up to a rule's condition. Only spaces and tabs part them: U+00A0 can be a flag. */
const FIELDS =
  /^[ \t]*(?!\/\/)([^ \t#][^ \t]*)(?:[ \t]+([^ \t]+))?(?:[ \t]+([^ \t]+))?(?:[ \t]+([^ \t]+))?(?:[ \t]+([^ \t]+))?/;
const NUMBER = /^\d+$/;
const NAME = /^[A-Z]{2,}$/;
/** Korean and Basque, the largest in Debian, have some 130,000. */
const MAX_DIRECTIVES = 1_000_000;

/** Sorts the lines of an affix file into tables and options. */
export function readDirectives(text: string): Directives {
  const affixTables: Table[] = [];
  const otherTables: Table[] = [];
  const options = new Map<string, Directive>();
  const latestTables = new Map<string, Table>();
  const directives = splitDirectives(text);
  const unfinished = /[\r\n]/.test(text.slice(-1)) ? undefined : directives.at(-1);

  for (const directive of directives) {
    const { name, values } = directive;
    const affixTable = affixTables.at(-1);
    const namesake = latestTables.get(name);
    if (isAffixHeader(directive, affixTable)) {
      affixTables.push({ header: directive, count: Number(values[2]), rows: [] });
    } else if (directive === unfinished && affixTable && isCutRule(directive, affixTable)) {
      throw errorOnLine(
        directive.line,
        'malformed',
        'the file is cut short, in the middle of a rule',
      );
    } else if (affixTable && isRule(directive, affixTable)) {
      affixTable.rows.push(directive);
    } else if (name === 'PFX' || name === 'SFX') {
      throw errorOnLine(directive.line, 'malformed', whyNoRule(directive, affixTable));
    } else if (isOtherHeader(directive, namesake)) {
      const table = { header: directive, count: Number(values[0]), rows: [] };
      otherTables.push(table);
      latestTables.set(name, table);
    } else if (namesake) {
      namesake.rows.push(directive);
    } else if (!options.has(name)) {
      options.set(name, directive);
    }
  }
  if (affixTables.length + otherTables.length === 0) checkLooksLikeOptions(options);
  return { affixTables, otherTables, options, lastLine: directives.at(-1)?.line ?? 0 };
}

function splitDirectives(text: string): Directive[] {
  const directives: Directive[] = [];
  forEachLine(text, (content, line) => {
    const fields = FIELDS.exec(content);
    if (!fields) return;
    if (directives.push({ name: fields[1], values: fields.slice(2), line }) > MAX_DIRECTIVES) {
      throw errorOnLine(
        line,
        'tooLarge',
        `this is past the limit of ${MAX_DIRECTIVES / 1e6} million lines`,
      );
    }
  });
  return directives;
}

function isAffixHeader({ name, values }: Directive, above: Table | undefined): boolean {
  const [flag, crossProduct = '', count = '', condition] = values;
  if (name !== 'PFX' && name !== 'SFX') return false;
  if (!/^[YN]$/i.test(crossProduct) || !NUMBER.test(count)) return false;
  if (!above || name !== above.header.name || flag !== above.header.values[0]) return true;
  // A rule such as `SFX A n 0 en` has the shape of a header.
  return count !== '0' && !(lacksRows(above) && isValue(condition));
}

function isRule({ name, values: [flag, strip, affix] }: Directive, table: Table): boolean {
  if (flag !== table.header.values[0] || affix === undefined) return false;
  // Hunspell goes by the count and not by the name: Mongolian has a rule called SFT.
  return name === table.header.name || (lacksRows(table) && isValue(strip) && isValue(affix));
}

/** Whether a last line without a line end is only the start of a rule that its table counts. */
function isCutRule({ name, values: [, , affix, condition] }: Directive, table: Table): boolean {
  const { header, count, rows } = table;
  if (!header.name.startsWith(name) || condition !== undefined) return false;
  if (affix === undefined) return lacksRows(table);
  // A condition may be left out, but then hardly from one rule alone.
  return rows.length + 1 < count && rows.at(-1)?.values[3] !== undefined;
}

function whyNoRule({ name, values: [flag] }: Directive, above: Table | undefined): string {
  return name === above?.header.name && flag === above.header.values[0]
    ? 'a rule needs a flag, what to strip and what to add'
    : `this is neither a header such as "${name} A Y 2" nor a rule of the class above`;
}

function isOtherHeader({ name, values: [count = '', next] }: Directive, above?: Table): boolean {
  if (!TABLE_NAMES.has(name) || !NUMBER.test(count)) return false;
  // South African English has two ICONV tables. An alias may well be a number.
  return !above || !(lacksRows(above) || isValue(next) || name === 'AF' || name === 'AM');
}

function lacksRows({ count, rows }: Table): boolean {
  return rows.length < count;
}

function isValue(field: string | undefined): boolean {
  return field !== undefined && !field.startsWith('#');
}

/** Catches a file name, or the .dic file, in place of the affix file's content. */
function checkLooksLikeOptions(options: Map<string, Directive>): void {
  const [first] = options.values();
  if (!first || NAME.test(first.name)) return;
  const names = ['SET', 'FLAG', 'TRY', 'KEY', 'WORDCHARS', ...FLAG_OPTION_NAMES];
  if (names.some((name) => options.get(name)?.values[0])) return;
  throw errorOnLine(
    first.line,
    'malformed',
    `${show(first.name)} is no Hunspell directive, so this is not the content of an .aff file`,
  );
}
