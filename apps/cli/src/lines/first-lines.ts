import { LeanByteJudyHS } from '@x/judy/hs/lean';

/** One array holds up to 4 GiB. This leaves it room for a long last line. */
const FULL_BYTES = 3 * 2 ** 30;

/** Remembers where each text first came, in as many arrays as that takes. */
export class FirstLines {
  readonly #fullBytes: number;
  readonly #full: LeanByteJudyHS<number>[] = [];
  #open = new LeanByteJudyHS<number>();

  constructor(fullBytes: number = FULL_BYTES) {
    this.#fullBytes = fullBytes;
  }

  /** The number of the first line with this text, which is `number` if the text is new. */
  firstNumber(text: Uint8Array, number: number): number {
    if (this.#open.memUsed() >= this.#fullBytes) {
      this.#full.push(this.#open);
      this.#open = new LeanByteJudyHS();
    }
    for (const array of this.#full) {
      const first = array.get(text);
      if (first !== undefined) return first;
    }
    return this.#open.getOrInsert(text, number);
  }
}
