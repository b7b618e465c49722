import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import { messageOf } from '../wording.js';

/** As `computed`, but quiet for as long as its value is the same as JSON. */
export function computedByValue<Value>(compute: () => Value): ReadonlySignal<Value> {
  let last: { json: string; value: Value } | undefined;
  return computed(() => {
    const value = compute();
    const json = JSON.stringify([value]);
    if (last?.json !== json) last = { json, value };
    return last.value;
  });
}

/** Waits until a function of some signals gives something. */
export function until<Value>(
  read: () => Value | undefined | false,
  abort: AbortSignal,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    abort.throwIfAborted();
    const stop = effect(function (this: { dispose(): void }) {
      const value = read();
      if (!value) return;
      resolve(value);
      this.dispose();
    });
    abort.addEventListener('abort', () => {
      stop();
      reject(abort.reason);
    });
  });
}

/** A failure that need not happen again, unlike a refusal. */
export class PassingError extends Error {}

export interface Outcome<Value> {
  /** While a load is pending, that of the one before. */
  value?: Value;
  problem?: string;
  canRetry?: boolean;
  isPending: boolean;
}

/** A value that is loaded again whenever its input changes, which cancels the load before. */
export class Resource<Input, Value> {
  readonly outcome = signal<Outcome<Value>>({ isPending: false });
  readonly #tries = signal(0);

  /** With no input, there is no value. */
  constructor(
    input: () => Input | undefined,
    load: (input: Input, abort: AbortSignal) => Promise<Value>,
  ) {
    effect(() => {
      this.#tries.value;
      const wanted = input();
      const controller = new AbortController();
      const settle = (outcome: Partial<Outcome<Value>>): void => {
        if (!controller.signal.aborted) this.outcome.value = { isPending: false, ...outcome };
      };
      if (wanted === undefined) return settle({});
      settle({ value: this.outcome.peek().value, isPending: true });
      untracked(() => load(wanted, controller.signal)).then(
        (value) => settle({ value }),
        (error) => settle({ problem: messageOf(error), canRetry: error instanceof PassingError }),
      );
      return () => controller.abort();
    });
    addEventListener('online', () => this.outcome.value.canRetry && this.retry());
  }

  readonly retry = (): void => {
    this.#tries.value++;
  };
}
