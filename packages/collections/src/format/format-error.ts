const BRAND: unique symbol = Symbol.for('wordkit.FormatError');

/** Thrown for bytes that cannot be opened. */
export class FormatError extends Error {
  /**
   * `'cut-off'` if the end is missing, `'damaged'` if bytes have changed, `'foreign'` if they are
   * something else or another kind of collection, and `'newer'` if they need a later release.
   */
  readonly reason: 'cut-off' | 'damaged' | 'foreign' | 'newer';

  constructor(reason: FormatError['reason'], message: string) {
    super(message);
    this.name = 'FormatError';
    this.reason = reason;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal Each package, and each of its two builds, has a copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method
    if (this !== FormatError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return Object(value) === value && BRAND in (value as object);
  }
}

/** The error for bytes that break a rule of their format. */
export function damaged(fault: string): FormatError {
  return new FormatError('damaged', `The bytes are damaged: ${fault}`);
}
