import { show } from '../arguments.js';
import { notice, type WordFileNotice } from '../parse/notice.js';
import type { Flags } from './affix-class.js';
import type { AffixFile } from './affix-file.js';
import { Budget } from './budget.js';

/** Good dictionaries have stray flags too: Korean, with the most, has 3%. */
const MOST_UNKNOWN = 0.06;
/** Thai has no flags, but a slash in two of its words. */
const LEAST_STEMS_AFFECTED = 0.01;
/** Tagalog, with the most, has 20%. */
const MOST_UNFIT = 0.4;
const STEMS_PER_SAMPLE = 32;
const LEAST_CLASSES_TRIED = 50;

/**
 * Tells whether an affix file belongs to a dictionary. Another's either lacks the flags, or has
 * the same letters for rules whose conditions the stems do not meet.
 */
export class FlagCensus {
  readonly #file: AffixFile;
  /** Its own, so that the check takes nothing from the expansion. */
  readonly #budget = new Budget();
  #stems = 0;
  #stemsWithUnknown = 0;
  #flags = 0;
  #unknownFlags = 0;
  #firstUnknown = '';
  #classesTried = 0;
  #unfitClasses = 0;

  constructor(file: AffixFile) {
    this.#file = file;
  }

  add(stem: string, flags: Flags): void {
    this.#flags += flags.count;
    if (flags.unknown.length > 0) {
      this.#stemsWithUnknown++;
      this.#unknownFlags += flags.unknown.length;
      this.#firstUnknown ||= `${show(flags.unknown[0])} on ${show(stem)}`;
    }
    if (this.#stems++ % STEMS_PER_SAMPLE === 0) this.#tryClasses(stem, flags);
  }

  /** A warning, if the two files do not seem to be a pair. */
  findMismatch(): WordFileNotice | undefined {
    const unknown = this.#unknownFlags / this.#flags;
    if (unknown > MOST_UNKNOWN && this.#stemsWithUnknown >= LEAST_STEMS_AFFECTED * this.#stems) {
      const { prefix, suffix } = this.#file.flagTable.classes;
      const lack = `does not define ${percent(unknown)} of the flags on the stems, such as ${this.#firstUnknown}`;
      return mismatch(prefix.size + suffix.size === 0 ? `has no rules, and ${lack}` : lack);
    }
    const unfit = this.#unfitClasses / this.#classesTried;
    if (unfit > MOST_UNFIT && this.#classesTried >= LEAST_CLASSES_TRIED) {
      return mismatch(
        `has no rule that fits the stem for about ${percent(unfit)} of the affix flags`,
      );
    }
    return undefined;
  }

  #tryClasses(stem: string, { prefix, suffix }: Flags): void {
    for (const affixClass of [...prefix, ...suffix]) {
      let fits = affixClass.hasCompoundRules;
      affixClass.apply(stem, 0, this.#budget, () => {
        fits = true;
      });
      this.#classesTried++;
      if (!fits) this.#unfitClasses++;
    }
  }
}

function mismatch(evidence: string): WordFileNotice {
  return notice(
    'mismatchedAffixes',
    `the affix file ${evidence}; if it is not this dictionary's own, words are missing or wrong`,
  );
}

function percent(share: number): string {
  return `${Math.floor(100 * share)}%`;
}
