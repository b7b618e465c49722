import { show } from '../arguments.js';
import { errorOnLine } from '../parse/error.js';
import { forEachLine } from './lines.js';

/** A line of an affix file, such as `FLAG long`. */
export interface Directive {
  name: string;
  /** The next four fields, as far as it has them. */
  values: (string | undefined)[];
  line: number;
}

/** A header such as `SFX B Y 2`, and the rules that it counts. */
export interface AffixTable {
  header: Directive;
  rules: Directive[];
}

export interface Directives {
  affixTables: AffixTable[];
  /** All the other lines, by name. */
  options: Map<string, Directive[]>;
}

/** A line's fields up to a rule's condition. Only spaces and tabs part them: U+00A0 can be a flag. */
const FIELDS =
  /^[ \t]*([^ \t#][^ \t]*)(?:[ \t]+([^ \t]+))?(?:[ \t]+([^ \t]+))?(?:[ \t]+([^ \t]+))?(?:[ \t]+([^ \t]+))?/;
const NUMBER = /^\d+$/;
const NAME = /^[A-Z]{2,}$/;
/** Korean and Basque, the largest in Debian, have some 130,000. */
const MAX_DIRECTIVES = 1_000_000;

/** Sorts the lines of an affix file into tables of rules and options. */
export function readDirectives(text: string): Directives {
  const affixTables: AffixTable[] = [];
  const options = new Map<string, Directive[]>();
  let rulesLeft = 0;
  let count = 0;
  forEachLine(text, (content, line) => {
    const fields = FIELDS.exec(content);
    if (!fields) return;
    if (++count > MAX_DIRECTIVES) {
      throw errorOnLine(
        line,
        'tooLarge',
        `this is past the limit of ${MAX_DIRECTIVES / 1e6} million lines`,
      );
    }
    const directive = { name: fields[1], values: fields.slice(2), line };
    if (rulesLeft > 0) {
      addRule(affixTables[affixTables.length - 1], directive);
      rulesLeft--;
    } else if (directive.name === 'PFX' || directive.name === 'SFX') {
      rulesLeft = countInHeader(directive);
      affixTables.push({ header: directive, rules: [] });
    } else {
      const namesakes = options.get(directive.name);
      if (namesakes) namesakes.push(directive);
      else options.set(directive.name, [directive]);
    }
  });
  if (rulesLeft > 0) throw tooFewRules(affixTables[affixTables.length - 1]);
  if (affixTables.length === 0) checkLooksLikeOptions(options);
  return { affixTables, options };
}

function countInHeader({ name, values: [, crossProduct, count = ''], line }: Directive): number {
  if (/^[YN]$/i.test(crossProduct ?? '') && NUMBER.test(count)) return Number(count);
  throw errorOnLine(
    line,
    'malformed',
    `this is neither a header such as "${name} A Y 2" nor a rule that the header above counts`,
  );
}

/** As in Hunspell, the flag marks a rule and its name does not: Mongolian has one called SFT. */
function addRule(table: AffixTable, rule: Directive): void {
  const [flag, , affix] = rule.values;
  if (flag !== table.header.values[0]) throw tooFewRules(table);
  if (affix === undefined) {
    throw errorOnLine(rule.line, 'malformed', 'a rule needs a flag, what to strip and what to add');
  }
  table.rules.push(rule);
}

function tooFewRules({ header: { name, values, line }, rules }: AffixTable): Error {
  const [flag, , count] = values;
  return errorOnLine(
    line,
    'malformed',
    `${name} ${show(flag)} counts its rules as ${Number(count)}, but has ${rules.length}`,
  );
}

/** Catches a file name, or the .dic file, in place of the affix file's content. */
function checkLooksLikeOptions(options: Map<string, Directive[]>): void {
  const [first] = options.values();
  if (!first || NAME.test(first[0].name)) return;
  if (['SET', 'FLAG', 'TRY'].some((name) => options.get(name)?.[0].values[0])) return;
  throw errorOnLine(
    first[0].line,
    'malformed',
    `${show(first[0].name)} is no Hunspell directive, so this is not the content of an .aff file`,
  );
}
