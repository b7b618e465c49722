import type { EnglishModel } from '@x/wordlist-en/model';
import { COST_IF_UNSAVOURY, type EnglishTokens } from './english-tokens.js';
import { QUANTITIES, SINGULAR_DETERMINERS, UNSAVOURY, UNSAVOURY_STARTS } from './english-words.js';

/** The model is made from speech, in which "the the" is common. */
const COST_OF_STUTTER = 6;
const COST_OF_WRONG_ARTICLE = 5;
const COST_OF_WRONG_NUMBER = 4;

/** What is wrong with words in a row, where the model is too short-sighted or too lenient to see it. */
export class EnglishFaults {
  readonly #tokens: EnglishTokens;
  readonly #model: EnglishModel;

  constructor(tokens: EnglishTokens, model: EnglishModel) {
    this.#tokens = tokens;
    this.#model = model;
  }

  ofPair(token: number, previous: number): number {
    const { texts } = this.#tokens;
    const first = texts[previous];
    if (token === previous) return COST_OF_STUTTER;
    if (first === 'a' || first === 'an') {
      return first === wrongArticleFor(texts[token]) ? COST_OF_WRONG_ARTICLE : 0;
    }
    const isUnsavoury = UNSAVOURY_STARTS.has(first) && UNSAVOURY.has(`${first} ${texts[token]}`);
    return isUnsavoury ? COST_IF_UNSAVOURY : 0;
  }

  /** For "a better lines", in which each pair is fine. */
  ofTriple(token: number, previous: number, earlier: number): number {
    const { texts } = this.#tokens;
    if (!SINGULAR_DETERMINERS.has(texts[earlier]) || QUANTITIES.has(texts[previous])) return 0;
    return this.#isPluralNoun(token) ? COST_OF_WRONG_NUMBER : 0;
  }

  /** By the company that it keeps: "these lines" is likelier than "a lines" and "it lines". */
  #isPluralNoun(token: number): boolean {
    const model = this.#model;
    const after = (word: string): number => model.cost(this.#tokens.ids[token], model.id(word));
    return after('these') + 1 < Math.min(after('a'), after('an'), after('it'), after('he'));
  }
}

/** Only where the first letters settle it: "an hour", "a unit" and "a one" show that some do not. */
function wrongArticleFor(text: string): 'a' | 'an' | undefined {
  if (text === '' || /^(h|u|eu|ew|onc|one)/i.test(text)) return undefined;
  return /^[aeio]/i.test(text) ? 'a' : 'an';
}
