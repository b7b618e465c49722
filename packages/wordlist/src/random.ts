/** Gives a uniformly random integer from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

const WARM_UP_ROUNDS = 16;

/** A generator that repeats for the same seed, and is `Math.random` without one. */
export function createRandom(seed: number | undefined): Random {
  const fraction = seed === undefined ? Math.random : seededFractions(seed);
  return (bound) => Math.floor(fraction() * bound);
}

/** Fractions of 53 bits from sfc32, Chris Doty-Humphrey's small fast counting generator. */
function seededFractions(seed: number): () => number {
  let a = 0;
  let b = seed | 0;
  let c = Math.floor(seed / 2 ** 32) | 0;
  let counter = 1;
  const next = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  // Nearby seeds start in nearby states, and take a few rounds to part.
  for (let round = 0; round < WARM_UP_ROUNDS; round++) next();
  return () => ((next() >>> 11) * 2 ** 32 + next()) / 2 ** 53;
}
