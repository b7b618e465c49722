import { mix, type Random } from '../support/random.js';

const ROUNDS = 32;

/**
 * A random permutation of the whole numbers below `size`, of which any one value can be had without
 * storing the others.
 *
 * It is the swap-or-not shuffle of Hoang, Morris and Rogaway: each round pairs up all the numbers
 * and tosses a coin for each pair. A last turn by a random amount makes every value exactly as
 * likely as any other at each index.
 */
export function shuffle(size: bigint, random: Random): (index: bigint) => bigint {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    pairSum: random.below(size),
    salt: random.uint32(),
  }));
  const turn = random.below(size);
  return (index: bigint): bigint => {
    let value = index;
    for (const { pairSum, salt } of rounds) {
      const partner = pairSum >= value ? pairSum - value : pairSum + size - value;
      // Both members of a pair must see the same coin.
      if (tossCoin(value * partner, salt)) value = partner;
    }
    return (value + turn) % size;
  };
}

function tossCoin(pair: bigint, salt: number): boolean {
  let hash = salt;
  let rest = pair;
  for (; rest > 0xffffffffn; rest >>= 32n) hash = mix(hash ^ Number(rest & 0xffffffffn));
  return (mix(hash ^ Number(rest)) & 1) === 1;
}
