// Measures one library in a process of its own: measure.js Judy1|roaring-wasm LIMIT
import { Judy1 } from '@x/judy';
import { BestTimes, bytesHeld, roaringWasm } from '../judy.js';
import { KEYS, randomKeys } from './keys.js';

/** Times are nanoseconds a call. */
export interface SetFigures {
  union: number;
  intersection: number;
  bytes: number;
  /** The sizes of the results, added up. */
  checksum: number;
}

interface Library<Set> {
  empty(): Set;
  union(left: Set, right: Set): Set;
  intersection(left: Set, right: Set): Set;
  release(set: Set): void;
}

const ROUNDS = 15;

function measure<Set extends { size: number; add(key: number): unknown }>(
  library: Library<Set>,
  limit: number,
  holder: { structure?: Set },
): Omit<SetFigures, 'bytes'> {
  const [left, right] = [1, 2].map((seed) => {
    const set = library.empty();
    for (const key of randomKeys(KEYS, limit, seed)) set.add(key);
    return set;
  });
  holder.structure = left;
  const times = new BestTimes();
  let checksum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    for (const operation of ['union', 'intersection'] as const) {
      checksum += times.take(operation, 1, () => {
        const result = library[operation](left, right);
        const { size } = result;
        library.release(result);
        return size;
      });
    }
  }
  return { union: times.best.union, intersection: times.best.intersection, checksum };
}

function measureJudy(limit: number): SetFigures {
  const holder: { structure?: Judy1 } = {};
  const library: Library<Judy1> = {
    empty: () => new Judy1(),
    union: (left, right) => left.union(right),
    intersection: (left, right) => left.intersection(right),
    release: (set) => set.clear(),
  };
  return { ...measure(library, limit, holder), bytes: bytesHeld(holder) };
}

function measureRoaring(limit: number): SetFigures {
  const { RoaringBitmap32 } = roaringWasm();
  type Bitmap = InstanceType<typeof RoaringBitmap32>;
  const holder: { structure?: Bitmap } = {};
  const library: Library<Bitmap> = {
    empty: () => new RoaringBitmap32(),
    union: RoaringBitmap32.or,
    intersection: RoaringBitmap32.and,
    release: (set) => set.dispose(),
  };
  const figures = measure(library, limit, holder);
  return { ...figures, bytes: (holder.structure as Bitmap).getSerializationSizeInBytes(true) };
}

const [name, limit] = process.argv.slice(2);
console.log(JSON.stringify((name === 'Judy1' ? measureJudy : measureRoaring)(Number(limit))));
