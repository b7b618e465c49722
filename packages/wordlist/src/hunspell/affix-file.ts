import { show } from '../arguments.js';
import { errorOnLine } from '../parse/error.js';
import { AffixClass } from './affix-class.js';
import { type Budget, STEPS_TO_ALLOCATE } from './budget.js';
import { type Condition, parseCondition, type Side } from './condition.js';
import { unescapeSlashes } from './dic-line.js';
import { type AffixTable, type Directive, type Directives, readDirectives } from './directives.js';
import { checkNoStrayBytes } from './encoding.js';
import { FlagTable, flagSplitter, type Markers, type SplitFlags } from './flags.js';

/** What an affix file says about words that are not compounds. */
export interface AffixFile {
  flagTable: FlagTable;
  /** The side on which a word may have two affixes. */
  twofoldSide: Side;
  /** Whether a rule may strip a whole word. */
  allowsFullStrip: boolean;
  /** The OCONV table. */
  conversions: Map<string, string>;
  /** Takes out the characters that IGNORE lists. */
  withoutIgnored(text: string): string;
}

type Options = Directives['options'];

/** Hunspell itself checks no word of more than 100 characters. */
const LONGEST_AFFIX = 1000;
const SLASH = /(?<!\\)\//;

export function parseAffixFile(text: string, isUtf8: boolean, budget: Budget): AffixFile {
  const { affixTables, options } = readDirectives(text);
  const split = readFlagType(options, isUtf8);
  const aliases = rowsOf(options, 'AF').map(({ values: [flags = ''] }) => flags);
  const file: AffixFile = {
    flagTable: new FlagTable(split, aliases, readMarkers(options, split), budget),
    twofoldSide: options.has('COMPLEXPREFIXES') ? 'prefix' : 'suffix',
    allowsFullStrip: options.has('FULLSTRIP'),
    conversions: readConversions(options),
    withoutIgnored: readIgnored(options),
  };
  // A rule may continue to a class that comes later in the file.
  const classes = affixTables.map(({ header }) => declareClass(header, split, file.flagTable));
  const conditions = new Map<string, Condition>();
  affixTables.forEach((table, place) => {
    addRules(classes[place], table, file, conditions, budget);
  });
  return file;
}

function valueOfOption(options: Options, name: string): string | undefined {
  return options.get(name)?.[0].values[0];
}

/** The lines of a table such as AF, without the first, which counts them. */
function rowsOf(options: Options, name: string): Directive[] {
  const [header, ...rows] = options.get(name) ?? [];
  if (header && !/^\d+$/.test(header.values[0] ?? '')) {
    throw errorOnLine(header.line, 'malformed', `the first ${name} line must count the others`);
  }
  return rows;
}

function readFlagType(options: Options, isUtf8: boolean): SplitFlags {
  const type = valueOfOption(options, 'FLAG');
  const split = flagSplitter(type, isUtf8);
  if (split) return split;
  const [{ line }] = options.get('FLAG') as Directive[];
  throw errorOnLine(line, 'malformed', `FLAG must be long, num or UTF-8, not ${show(type)}`);
}

function readMarkers(options: Options, split: SplitFlags): Markers {
  const flagOf = (name: string): string | undefined => split(valueOfOption(options, name) ?? '')[0];
  return {
    circumfix: flagOf('CIRCUMFIX'),
    compoundOnly: flagOf('ONLYINCOMPOUND'),
    forbidden: flagOf('FORBIDDENWORD'),
    needAffix: flagOf('NEEDAFFIX') ?? flagOf('PSEUDOROOT'),
    forbiddenAsRare: options.has('FORBIDWARN') ? flagOf('WARN') : undefined,
  };
}

function readConversions(options: Options): Map<string, string> {
  const conversions = new Map<string, string>();
  for (const { values, line } of rowsOf(options, 'OCONV')) {
    const [pattern, replacement] = values;
    if (pattern === undefined || replacement === undefined) {
      throw errorOnLine(line, 'malformed', 'OCONV needs a pattern and its replacement');
    }
    conversions.set(checked(pattern, line), checked(replacement, line));
  }
  return conversions;
}

function readIgnored(options: Options): (text: string) => string {
  const [directive] = options.get('IGNORE') ?? [];
  if (!directive) return (text) => text;
  const characters = checked(directive.values[0] ?? '', directive.line);
  const ignored = new RegExp(`[${characters.replace(/[\\\]^-]/g, '\\$&')}]`, 'gu');
  return (text) => text.replace(ignored, '');
}

function declareClass(header: Directive, split: SplitFlags, { classes }: FlagTable): AffixClass {
  const side = header.name === 'PFX' ? 'prefix' : 'suffix';
  const [name = ''] = header.values;
  // Czech names a class "í", which is two flags in UTF-8. Hunspell takes the first.
  const [flag] = split(name);
  if (flag === undefined) {
    throw errorOnLine(
      header.line,
      'malformed',
      `${show(name)} is not a flag of the type that FLAG names`,
    );
  }
  const affixClass = classes[side].get(flag) ?? new AffixClass(side);
  classes[side].set(flag, affixClass);
  return affixClass;
}

function addRules(
  affixClass: AffixClass,
  { header, rules }: AffixTable,
  { flagTable, withoutIgnored }: AffixFile,
  conditions: Map<string, Condition>,
  budget: Budget,
): void {
  const isCrossProduct = header.values[1] === 'Y';
  for (const { values, line } of rules) {
    const [, strip = '', addition = '', pattern = '.'] = values;
    const [affix] = addition.split(SLASH, 1);
    const continuation = flagTable.resolve(addition.slice(affix.length + 1), line);
    if (continuation.isCompoundOnly) continue;

    const key = `${affixClass.side} ${pattern}`;
    let condition = conditions.get(key);
    if (!condition) {
      condition = parseCondition(checked(pattern, line), affixClass.side);
      if (!condition)
        throw errorOnLine(line, 'malformed', `the condition ${show(pattern)} leaves a [ open`);
      budget.spendSteps(STEPS_TO_ALLOCATE * condition.length);
      conditions.set(key, condition);
    }
    const rule = {
      affixClass,
      strip: strip === '0' ? '' : checked(strip, line),
      affix: affix === '0' ? '' : withoutIgnored(unescapeSlashes(checked(affix, line))),
      continuation,
      isCrossProduct,
    };
    affixClass.add(rule, condition);
  }
}

/** A field that holds part of a word. */
function checked(text: string, line: number): string {
  checkNoStrayBytes(text, line);
  if (text.length <= LONGEST_AFFIX) return text;
  throw errorOnLine(
    line,
    'tooLarge',
    `${show(text)} is past the limit of ${LONGEST_AFFIX} characters`,
  );
}
