/** The array itself if it is long enough, or else a longer copy. */
export function withRoomFor<Values extends Int32Array | Float64Array>(
  values: Values,
  length: number,
): Values {
  if (length <= values.length) return values;
  const create = values.constructor as new (length: number) => Values;
  const grown = new create(Math.max(length, 2 * values.length));
  grown.set(values);
  return grown;
}
