import { show } from '../arguments.js';
import { errorOnLine } from '../parse/error.js';
import type { Note } from '../parse/notice.js';
import { AffixClass } from './affix-class.js';
import { type Budget, STEPS_TO_ALLOCATE } from './budget.js';
import { type Condition, parseCondition, type Side } from './condition.js';
import { noteWrongCounts } from './counts.js';
import { unescapeSlashes } from './dic-line.js';
import { FLAG_OPTION_NAMES } from './directive-names.js';
import { type Directive, type Directives, readDirectives, type Table } from './directives.js';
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

export function parseAffixFile(
  text: string,
  isUtf8: boolean,
  budget: Budget,
  note: Note,
): AffixFile {
  const directives = readDirectives(text);
  noteWrongCounts(directives, note);
  const { affixTables, options } = directives;
  const split = readFlagType(options, isUtf8);
  const aliases = rowsOf(directives, 'AF').map(({ values: [flags = ''] }) => flags);
  const file: AffixFile = {
    flagTable: new FlagTable(split, aliases, readMarkers(directives, split), budget),
    twofoldSide: options.has('COMPLEXPREFIXES') ? 'prefix' : 'suffix',
    allowsFullStrip: options.has('FULLSTRIP'),
    conversions: readConversions(directives),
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
  return options.get(name)?.values[0];
}

/** The lines of a table that bears on the words, and so must have a header. */
function rowsOf({ options, otherTables }: Directives, name: string): Directive[] {
  const stray = options.get(name);
  if (stray) {
    throw errorOnLine(stray.line, 'malformed', `the first ${name} line must count the others`);
  }
  return rowsNamed(otherTables, name);
}

function rowsNamed(tables: Table[], name: string): Directive[] {
  return tables.flatMap(({ header, rows }) => (header.name === name ? rows : []));
}

function readFlagType(options: Options, isUtf8: boolean): SplitFlags {
  const type = valueOfOption(options, 'FLAG');
  const split = flagSplitter(type, isUtf8);
  if (split) return split;
  const { line } = options.get('FLAG') as Directive;
  throw errorOnLine(line, 'malformed', `FLAG must be long, num or UTF-8, not ${show(type)}`);
}

function readMarkers(directives: Directives, split: SplitFlags): Markers {
  const { options } = directives;
  const flagOf = (name: string): string | undefined => split(valueOfOption(options, name) ?? '')[0];
  return {
    circumfix: flagOf('CIRCUMFIX'),
    compoundOnly: flagOf('ONLYINCOMPOUND'),
    forbidden: flagOf('FORBIDDENWORD'),
    needAffix: flagOf('NEEDAFFIX') ?? flagOf('PSEUDOROOT'),
    forbiddenAsRare: options.has('FORBIDWARN') ? flagOf('WARN') : undefined,
    all: new Set(fieldsWithFlags(directives).flatMap(split)),
  };
}

/** The fields of options and of the tables for compounds that name flags. */
function fieldsWithFlags({ options, otherTables }: Directives): string[] {
  const valuesOf = (name: string): Directive['values'][] =>
    rowsNamed(otherTables, name).map(({ values }) => values);
  return [
    ...FLAG_OPTION_NAMES.map((name) => valueOfOption(options, name) ?? ''),
    ...valuesOf('COMPOUNDRULE').flatMap(([pattern = '']) => pattern.split(/[()*?]/)),
    ...valuesOf('CHECKCOMPOUNDPATTERN')
      .flat()
      .map((field) => field?.split('/')[1] ?? ''),
  ];
}

function readConversions(directives: Directives): Map<string, string> {
  const conversions = new Map<string, string>();
  for (const { values, line } of rowsOf(directives, 'OCONV')) {
    const [pattern, replacement] = values;
    if (pattern === undefined || replacement === undefined) {
      throw errorOnLine(line, 'malformed', 'OCONV needs a pattern and its replacement');
    }
    conversions.set(checked(pattern, line), checked(replacement, line));
  }
  return conversions;
}

function readIgnored(options: Options): (text: string) => string {
  const directive = options.get('IGNORE');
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
  { header, rows }: Table,
  { flagTable, withoutIgnored }: AffixFile,
  conditions: Map<string, Condition>,
  budget: Budget,
): void {
  const isCrossProduct = header.values[1] === 'Y';
  for (const { values, line } of rows) {
    const [, strip = '', addition = '', pattern = '.'] = values;
    const [affix] = addition.split(SLASH, 1);
    const continuation = flagTable.resolve(addition.slice(affix.length + 1), line);
    affixClass.hasCompoundRules ||= continuation.isCompoundOnly;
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
