import { type Budget, STEPS_TO_ALLOCATE, STEPS_TO_STORE } from './budget.js';
import { admits, type Condition, codeFromEdge, meets, type Side } from './condition.js';

/** What the flags of a stem, or the continuation flags of an affix, stand for. */
export interface Flags {
  prefix: ReadonlySet<AffixClass>;
  suffix: ReadonlySet<AffixClass>;
  isCircumfix: boolean;
  isCompoundOnly: boolean;
  isForbidden: boolean;
  needsAffix: boolean;
  /** How many flags there are. */
  count: number;
  /** Those to which the affix file gives no meaning. */
  unknown: readonly string[];
}

/** One line such as `SFX B y ied/C [^aeiou]y`. */
export interface Rule {
  affixClass: AffixClass;
  strip: string;
  affix: string;
  continuation: Flags;
  /** Whether it may share a word with an affix of the other side. */
  isCrossProduct: boolean;
}

/** Rules that apply to the same words, and so need only one test. */
interface RuleGroup {
  strip: string;
  condition: Condition;
  rules: Rule[];
}

/** The edge of a word that FULLSTRIP has emptied. */
const NO_CHARACTER = -1;

/** The prefix rules or the suffix rules of one flag. */
export class AffixClass {
  readonly side: Side;
  /** The distinct continuations of its rules. */
  readonly continuations: Set<Flags> = new Set();
  /** Whether it has rules that are only for compounds, which are not added. */
  hasCompoundRules = false;
  readonly #groups = new Map<Condition, Map<string, RuleGroup>>();
  /** The groups that can apply to a word with this first or last character, found on first use. */
  readonly #groupsByEdge = new Map<number, RuleGroup[]>();
  #longestAffix = 0;

  constructor(side: Side) {
    this.side = side;
  }

  add(rule: Rule, condition: Condition): void {
    const { strip } = rule;
    const byStrip = this.#groups.get(condition) ?? new Map<string, RuleGroup>();
    const group = byStrip.get(strip) ?? { strip, condition, rules: [] };
    group.rules.push(rule);
    this.#longestAffix = Math.max(this.#longestAffix, rule.affix.length);
    this.#groups.set(condition, byStrip.set(strip, group));
    this.continuations.add(rule.continuation);
  }

  /** Passes on what each rule makes of the word. A rule must leave `leastKept` units of it. */
  apply(
    word: string,
    leastKept: number,
    budget: Budget,
    take: (form: string, rule: Rule) => void,
  ): void {
    budget.spendSteps(1);
    const { side } = this;
    const isPrefix = side === 'prefix';
    for (const { strip, condition, rules } of this.#groupsFor(word, budget)) {
      budget.spendSteps(1 + Math.max(condition.length, strip.length));
      const keptLength = word.length - strip.length;
      if (keptLength < leastKept || !meets(word, condition, side)) continue;
      if (!(isPrefix ? word.startsWith(strip) : word.endsWith(strip))) continue;
      budget.spendOnStrings(rules.length, keptLength + this.#longestAffix);
      const kept = isPrefix ? word.slice(strip.length) : word.slice(0, keptLength);
      for (const rule of rules) take(isPrefix ? rule.affix + kept : kept + rule.affix, rule);
    }
  }

  #groupsFor(word: string, budget: Budget): RuleGroup[] {
    const edge = word === '' ? NO_CHARACTER : codeFromEdge(word, 0, this.side);
    let groups = this.#groupsByEdge.get(edge);
    if (groups) return groups;
    groups = [];
    for (const [condition, byStrip] of this.#groups) {
      budget.spendSteps(STEPS_TO_STORE * byStrip.size);
      if (condition.length > 0 && !admits(condition[0], edge)) continue;
      for (const group of byStrip.values()) {
        if (group.strip === '' || codeFromEdge(group.strip, 0, this.side) === edge)
          groups.push(group);
      }
    }
    budget.spendSteps(STEPS_TO_ALLOCATE);
    this.#groupsByEdge.set(edge, groups);
    return groups;
  }
}
