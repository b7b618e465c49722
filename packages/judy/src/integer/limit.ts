/** The edge to the root counts keys in 32 bits. Only a dense set can get that far. */
export const enum Limit {
  MostKeys = 2 ** 32 - 1,
}

export function tooManyKeys(): Error {
  return new RangeError(`A Judy array holds up to ${Limit.MostKeys} keys`);
}
