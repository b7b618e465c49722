import type { AffixClass, Flags, Rule } from './affix-class.js';
import type { AffixFile } from './affix-file.js';
import { type Budget, STEPS_TO_STORE } from './budget.js';
import type { Side } from './condition.js';

// A form is built from the stem outwards, and each condition is tested on the word so far:
//
//   un     drink   able    s
//   outer  stem    first   second
//
// COMPLEXPREFIXES mirrors this: `first` and `second` are then prefixes, and `outer` is a suffix.
// Hunspell allows no more affixes than these, so classes that name each other cannot run away.

/** Makes the forms of stems, and passes each on, repeats included. */
export class Inflector {
  readonly #twofoldSide: Side;
  readonly #outerSide: Side;
  readonly #leastKept: number;
  readonly #budget: Budget;
  readonly #take: (form: string) => void;
  readonly #firstClassesByFlags = new WeakMap<Flags, ReadonlySet<AffixClass>>();

  constructor(file: AffixFile, budget: Budget, take: (form: string) => void) {
    this.#twofoldSide = file.twofoldSide;
    this.#outerSide = file.twofoldSide === 'suffix' ? 'prefix' : 'suffix';
    this.#leastKept = file.allowsFullStrip ? 0 : 1;
    this.#budget = budget;
    this.#take = take;
  }

  /** Every form of the stem that has an affix. */
  inflect(stem: string, flags: Flags): void {
    if (flags.prefix.size === 0 && flags.suffix.size === 0) return;
    this.#addOuter(stem, flags);
    this.#apply(this.#firstClasses(flags), stem, (once, first) => {
      this.#finish(once, flags, first);
      this.#apply(first.continuation[this.#twofoldSide], once, (twice, second) => {
        this.#finish(twice, flags, first, second);
      });
    });
  }

  #finish(word: string, stem: Flags, first: Rule, second?: Rule): void {
    if (this.#standsAlone(stem, first) && isComplete(undefined, first, second)) this.#take(word);
    if ((second ?? first).isCrossProduct) this.#addOuter(word, stem, first, second);
  }

  #addOuter(word: string, stem: Flags, first?: Rule, second?: Rule): void {
    const side = this.#outerSide;
    let classes = stem[side];
    if (first) classes = this.#union(classes, first.continuation[side]);
    if (second) classes = this.#union(classes, second.continuation[side]);
    if (classes.size === 0) return;
    this.#apply(classes, word, (form, outer) => {
      if (first && !this.#canCross(stem, outer, first, second)) return;
      if (isComplete(outer, first, second)) this.#take(form);
    });
  }

  /** Whether an outer affix may join the others. Its class comes from their flags or the stem's. */
  #canCross(stem: Flags, outer: Rule, first: Rule, second?: Rule): boolean {
    if (!outer.isCrossProduct) return false;
    // Hunspell takes off such a pair together, and what is left must stand alone.
    if (second?.continuation[this.#outerSide].has(outer.affixClass)) {
      return this.#standsAlone(stem, first);
    }
    if (!first.isCrossProduct) return false;
    if (outer.continuation.isCircumfix !== first.continuation.isCircumfix) return false;
    return (
      stem[this.#twofoldSide].has(first.affixClass) ||
      (stem[this.#outerSide].has(outer.affixClass) &&
        outer.continuation[this.#twofoldSide].has(first.affixClass))
    );
  }

  /** Whether a first affix can do without an outer one. */
  #standsAlone(stem: Flags, first: Rule): boolean {
    return stem[this.#twofoldSide].has(first.affixClass) && !first.continuation.isCircumfix;
  }

  /** The stem's own classes on the twofold side, and those that its outer affixes enable. */
  #firstClasses(stem: Flags): ReadonlySet<AffixClass> {
    if (stem[this.#outerSide].size === 0) return stem[this.#twofoldSide];
    let classes = this.#firstClassesByFlags.get(stem);
    if (classes) return classes;
    classes = stem[this.#twofoldSide];
    for (const { continuations } of stem[this.#outerSide]) {
      for (const enabled of continuations) {
        classes = this.#union(classes, enabled[this.#twofoldSide]);
      }
    }
    this.#firstClassesByFlags.set(stem, classes);
    return classes;
  }

  #union(some: ReadonlySet<AffixClass>, others: ReadonlySet<AffixClass>): ReadonlySet<AffixClass> {
    this.#budget.spendSteps(1);
    if (others.size === 0) return some;
    if (some.size === 0) return others;
    this.#budget.spendSteps(STEPS_TO_STORE * (some.size + others.size));
    const all = new Set(some);
    for (const affixClass of others) all.add(affixClass);
    return all;
  }

  #apply(
    classes: ReadonlySet<AffixClass>,
    word: string,
    take: (form: string, rule: Rule) => void,
  ): void {
    for (const affixClass of classes) affixClass.apply(word, this.#leastKept, this.#budget, take);
  }
}

/** Whether no affix still waits for another, or for the other half of its circumfix. */
function isComplete(outer?: Rule, first?: Rule, second?: Rule): boolean {
  const isHalf = (rule?: Rule): boolean => rule?.continuation.isCircumfix ?? false;
  const canEnd = (rule?: Rule): boolean => rule !== undefined && !rule.continuation.needsAffix;
  return (
    (canEnd(outer) || canEnd(second ?? first)) &&
    isHalf(outer) === (isHalf(first) || isHalf(second))
  );
}
