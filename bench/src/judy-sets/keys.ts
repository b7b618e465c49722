import { seeded } from '../judy.js';

export const KEYS = 1_000_000;

/** Distinct random keys below a limit, in no order. */
export function randomKeys(count: number, limit: number, seed: number): Uint32Array {
  const random = seeded(seed);
  const keys = new Set<number>();
  while (keys.size < count) keys.add(random() % limit);
  return Uint32Array.from(keys);
}
