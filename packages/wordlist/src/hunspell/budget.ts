import { fileError, type WordFileError } from '../parse/error.js';
import { MAX_BYTES, tooLarge } from '../parse/limit.js';
import { AFFIXES, say } from '../parse/message.js';

/** As many as the size limit holds at ten bytes each. Shorter forms take as long to make. */
const MAX_FORMS = 25_000_000;
/** These are held in a `Set`, at many times the cost of other forms. */
const MAX_FORBIDDEN_FORMS = 1_000_000;
/** A step is one class, or one character of a condition, that is tried. */
const MAX_STEPS = 250_000_000;
const STEPS_TO_BUILD = 4;
const CHARACTERS_A_STEP = 32;
/** Whatever is kept counts as many steps, so that their limit bounds the memory of indexes too. */
export const STEPS_TO_STORE = 10;
export const STEPS_TO_ALLOCATE = 100;

/** Bounds the time and memory of one expansion. Repeated forms count each time they are made. */
export class Budget {
  #bytes = 0;
  #forms = 0;
  #forbiddenForms = 0;
  #steps = 0;

  spendBytes(count: number): void {
    this.#bytes += count;
    if (this.#bytes > MAX_BYTES) throw withRemedy(tooLarge('the dictionary expands past').message);
  }

  spendForm(): void {
    if (++this.#forms > MAX_FORMS) throw pastLimit(MAX_FORMS, 'forms');
  }

  spendForbiddenForm(form: string): void {
    this.spendBytes(form.length);
    if (++this.#forbiddenForms > MAX_FORBIDDEN_FORMS) {
      throw pastLimit(MAX_FORBIDDEN_FORMS, 'forbidden forms');
    }
  }

  /** A string takes time to build even if it turns out not to be a word. */
  spendOnStrings(count: number, length: number): void {
    this.spendSteps(count * (STEPS_TO_BUILD + Math.floor(length / CHARACTERS_A_STEP)));
  }

  /** Rules that fail make nothing, so the limits on forms alone would not bound the time. */
  spendSteps(count: number): void {
    this.#steps += count;
    if (this.#steps > MAX_STEPS) throw pastLimit(MAX_STEPS, 'steps');
  }
}

function pastLimit(limit: number, unit: string): WordFileError {
  return withRemedy(`the dictionary expands past the limit of ${limit / 1e6} million ${unit}`);
}

function withRemedy(problem: string): WordFileError {
  return fileError('tooLarge', say`${problem}; read its stems without ${AFFIXES}`);
}
