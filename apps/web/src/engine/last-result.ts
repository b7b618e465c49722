/** Keeps one value, until another is asked for by a key that differs as JSON. */
export class LastResult<Value> {
  #kept: { key: string; value: Value } | undefined;

  async get(key: unknown, make: () => Value | Promise<Value>): Promise<Value> {
    const json = JSON.stringify(key);
    if (this.#kept?.key !== json) {
      // Two large ones might not fit.
      this.#kept = undefined;
      this.#kept = { key: json, value: await make() };
    }
    return this.#kept.value;
  }
}
