// Measures one library in a process of its own: measure-many.js Judy1|roaring-wasm KEYS LIMIT
import { Judy1 } from '@x/judy';
import { BestTimes, roaringWasm } from '../judy.js';
import { randomKeys } from '../judy-sets/keys.js';

/** Times are nanoseconds a call. */
export interface ManyFigures {
  union: number;
  intersection: number;
  /** The union by `reduce`, for `Judy1` alone. */
  reduce: number;
  /** The sizes of the union and the intersection, added up. */
  checksum: number;
}

const LISTS = 100;
/** One key in this many is in every list, or their intersection would be empty at once. */
const KEYS_TO_A_COMMON_ONE = 20;
const ROUNDS = 40;
const ROUNDS_OF_REDUCE = 5;

const [name, ...numbers] = process.argv.slice(2);
const [keys, limit] = numbers.map(Number);
const common = randomKeys(keys / KEYS_TO_A_COMMON_ONE, limit, LISTS);
const lists = Array.from({ length: LISTS }, (_, seed) =>
  Uint32Array.from([...common, ...randomKeys(keys - common.length, limit, seed)]).sort(),
);
const times = new BestTimes();

function timeBoth(union: () => number, intersection: () => number): number {
  let checksum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    checksum = times.take('union', 1, union) + times.take('intersection', 1, intersection);
  }
  return checksum;
}

function measureJudy(): number {
  const sets = lists.map((list) => new Judy1(list));
  const checksum = timeBoth(
    () => Judy1.unionOf(sets).size,
    () => Judy1.intersectionOf(sets).size,
  );
  for (let round = 0; round < ROUNDS_OF_REDUCE; round++) {
    times.take('reduce', 1, () => sets.reduce((all, set) => all.union(set)));
  }
  return checksum;
}

function measureRoaring(): number {
  const { RoaringBitmap32 } = roaringWasm();
  const sets = lists.map((list) => new RoaringBitmap32(list));
  const sizeOf = (result: (typeof sets)[0]): number => {
    const { size } = result;
    result.dispose();
    return size;
  };
  return timeBoth(
    () => sizeOf(RoaringBitmap32.orMany(sets)),
    () => {
      // It has no many-way intersection, and in place is its quickest way.
      const result = RoaringBitmap32.and(sets[0], sets[1]);
      for (const set of sets.slice(2)) result.andInPlace(set);
      return sizeOf(result);
    },
  );
}

const checksum = name === 'Judy1' ? measureJudy() : measureRoaring();
console.log(JSON.stringify({ ...times.best, checksum }));
