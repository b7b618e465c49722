import { show } from '../arguments.js';
import { errorOnLine } from '../parse/error.js';
import type { AffixClass, Flags } from './affix-class.js';
import { type Budget, STEPS_TO_ALLOCATE, STEPS_TO_STORE } from './budget.js';
import type { Side } from './condition.js';
import { toUtf8Bytes } from './encoding.js';

/** Splits a field such as `SM`, `AaBb` or `12,345` into its flags. */
export type SplitFlags = (field: string) => string[];

/** The flags that the affix file gives a special meaning. */
export interface Markers {
  circumfix?: string;
  compoundOnly?: string;
  forbidden?: string;
  needAffix?: string;
  /** The WARN flag, if FORBIDWARN is set. */
  forbiddenAsRare?: string;
  /** These, and those that matter only to compounds and suggestions. */
  all: ReadonlySet<string>;
}

/** A dictionary in use has a few thousand distinct fields, or else nearly one for each stem. */
const MAX_CACHED_FIELDS = 2 ** 16;

/** How to split flags of the type that FLAG names, or `undefined` if there is no such type. */
export function flagSplitter(type: string | undefined, isUtf8: boolean): SplitFlags | undefined {
  const bytesOf = isUtf8 ? toUtf8Bytes : (field: string): string => field;
  switch (type?.toLowerCase()) {
    case undefined:
      return (field) => [...bytesOf(field)];
    case 'long':
      return (field) => bytesOf(field).match(/../gs) ?? [];
    case 'utf-8':
      return (field) => [...field];
    case 'num':
      // Hunspell reads "017" and "17X" as 17, and dictionaries have both.
      return (field) =>
        field
          .split(',')
          .map((number) => String(Number.parseInt(number, 10)))
          .filter((flag) => flag !== 'NaN');
    default:
      return undefined;
  }
}

/** What the flags of one affix file mean. */
export class FlagTable {
  readonly classes: Record<Side, Map<string, AffixClass>> = {
    prefix: new Map(),
    suffix: new Map(),
  };
  readonly #split: SplitFlags;
  readonly #aliases: string[];
  readonly #markers: Markers;
  readonly #budget: Budget;
  readonly #cache = new Map<string, Flags>();

  constructor(split: SplitFlags, aliases: string[], markers: Markers, budget: Budget) {
    this.#split = split;
    this.#aliases = aliases;
    this.#markers = markers;
    this.#budget = budget;
  }

  get canForbid(): boolean {
    return (this.#markers.forbidden ?? this.#markers.forbiddenAsRare) !== undefined;
  }

  /** The meaning of what follows a slash. All the classes must be known by then. */
  resolve(field: string, line: number): Flags {
    let flags = this.#cache.get(field);
    if (!flags) {
      flags = this.#interpret(this.#withoutAlias(field, line));
      if (this.#cache.size < MAX_CACHED_FIELDS) this.#cache.set(field, flags);
    }
    return flags;
  }

  #withoutAlias(field: string, line: number): string {
    const count = this.#aliases.length;
    if (count === 0 || field === '') return field;
    const aliased = this.#aliases[Number.parseInt(field, 10) - 1];
    if (aliased !== undefined) return aliased;
    throw errorOnLine(
      line,
      'malformed',
      `${show(field)} is not an alias: the AF lines define 1 to ${count}`,
    );
  }

  #interpret(field: string): Flags {
    this.#budget.spendSteps(STEPS_TO_ALLOCATE + STEPS_TO_STORE * field.length);
    const flags = this.#split(field);
    // A field of another type of flag, such as letters where numbers are due.
    const isUnreadable = flags.length === 0 && field !== '';
    const has = (marker: string | undefined): boolean =>
      marker !== undefined && flags.includes(marker);
    const markers = this.#markers;
    return {
      prefix: this.#classesOf(flags, 'prefix'),
      suffix: this.#classesOf(flags, 'suffix'),
      isCircumfix: has(markers.circumfix),
      isCompoundOnly: has(markers.compoundOnly),
      isForbidden: has(markers.forbidden) || has(markers.forbiddenAsRare),
      needsAffix: has(markers.needAffix),
      count: isUnreadable ? 1 : flags.length,
      unknown: isUnreadable ? [field] : flags.filter((flag) => !this.#isKnown(flag)),
    };
  }

  #isKnown(flag: string): boolean {
    const { prefix, suffix } = this.classes;
    return suffix.has(flag) || prefix.has(flag) || this.#markers.all.has(flag);
  }

  #classesOf(flags: string[], side: Side): Set<AffixClass> {
    const classes = new Set<AffixClass>();
    for (const flag of flags) {
      const affixClass = this.classes[side].get(flag);
      if (affixClass) classes.add(affixClass);
    }
    return classes;
  }
}
