export { type MapLike, sameEntries, sameKeys } from './equality.js';
export { describe, wrongArgument } from './errors.js';
export { ByteReader, isUint8Array, readerOf } from './format/byte-reader.js';
export { ByteWriter } from './format/byte-writer.js';
export { hasSignature, Kind } from './format/envelope.js';
export { damaged, FormatError } from './format/format-error.js';
export {
  type FromBytesOptions,
  type Loading,
  load,
  type ReadNested,
  ValueReader,
} from './format/load.js';
export { numberAt, ValueForm, writeNumber } from './format/numbers.js';
export {
  type Saving,
  type Storable,
  save,
  type ToBytesOptions,
  type ValueSource,
} from './format/save.js';
export { INSPECT, type Inspect, type InspectOptions, show } from './inspect.js';
export { INCLUDES, type SetLike } from './set-like.js';
export {
  difference,
  intersection,
  isDisjointFrom,
  isSubsetOf,
  isSupersetOf,
  type OwnSet,
  symmetricDifference,
  union,
} from './set-operations.js';
