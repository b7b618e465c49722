import { Form } from '../../core/edge.js';
import { type Key, setDigit } from '../../integer/key.js';
import type { KeySink } from '../../integer/key-sink.js';
import { NO_DIGIT, type Operand } from '../operand.js';
import { candidates, keepThoseIn } from './candidates.js';
import { addToWindow, emitWindow, intersectWindows, listWindow, Window } from './window.js';

/** With no more keys left in a window than this, looking each up is quicker than filling another. */
const MOST_TO_LOOK_UP = 1024;

// Walks never nest, so all share these.
const window = new Int32Array(Window.Words);
const otherWindow = new Int32Array(Window.Words);

/** Goes down any number of trees together, and gives the sink each key that all of them have. */
export class IntersectionWalk {
  readonly #prefix: Key = { high: 0, low: 0 };
  readonly #out: KeySink;

  constructor(out: KeySink) {
    this.#out = out;
  }

  /** The operands are of one width, and none is empty. Each call decodes one of the eight bytes. */
  walk(operands: Operand[]): void {
    let fewest = operands[0];
    for (const operand of operands) if (operand.count < fewest.count) fewest = operand;
    if (fewest.form === Form.SortedLeaf && fewest.count <= candidates.lows.length) {
      this.#keepCommon(fewest.readEntries(this.#prefix, candidates, 0), operands, 0);
    } else if (fewest.width > Window.Width) {
      this.#walkChildren(fewest, operands);
    } else {
      this.#intersectWindows(operands);
    }
  }

  /** Goes through the children of the operand that has the fewest keys. */
  #walkChildren(fewest: Operand, operands: Operand[]): void {
    const others = operands.filter((operand) => operand !== fewest);
    const children = operands.map((operand) => operand.child);
    const { width } = fewest;
    for (const operand of operands) operand.findDigit();
    while (fewest.digit !== NO_DIGIT) {
      const { digit } = fewest;
      fewest.enter(digit);
      setDigit(this.#prefix, width, digit);
      if (others.every((other) => other.enterIfPresent(digit))) this.walk(children);
    }
    setDigit(this.#prefix, width, 0);
  }

  #intersectWindows(operands: Operand[]): void {
    addToWindow(window.fill(0), operands[0]);
    let { count } = operands[0];
    let next = 1;
    for (; next < operands.length && count > MOST_TO_LOOK_UP; next++) {
      addToWindow(otherWindow.fill(0), operands[next]);
      count = intersectWindows(window, otherWindow);
    }
    if (next === operands.length) {
      emitWindow(window, count, this.#prefix, this.#out);
    } else {
      candidates.highs.fill(this.#prefix.high, 0, count);
      this.#keepCommon(listWindow(window, this.#prefix.low, candidates.lows), operands, next);
    }
  }

  /** Gives the sink those of the first `count` candidates that all operands from an index on have. */
  #keepCommon(count: number, operands: Operand[], from: number): void {
    let left = count;
    for (let index = from; index < operands.length && left > 0; index++) {
      left = keepThoseIn(operands[index], left);
    }
    const { highs, lows } = candidates;
    for (let index = 0; index < left; index++) this.#out.add(highs[index], lows[index]);
  }
}
