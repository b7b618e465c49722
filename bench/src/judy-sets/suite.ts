import { Judy1 } from '@x/judy';
import { figure, quotient } from '../figure.js';
import { BestTimes, bestInTurns, scramble } from '../judy.js';
import { runIsolated } from '../processes.js';
import type { Table } from '../table.js';
import { atMost, type Target } from '../targets.js';
import { KEYS } from './keys.js';
import type { SetFigures } from './measure.js';

const LIMITS = { '4 million': 4e6, '100 million': 1e8, '2^32': 2 ** 32 };
const MOST_TIME_OVER_ROARING = 2;
const MOST_BYTES_AT_MIDDLE_DENSITY = 3.5;
const PASSES = 3;
const ROUNDS = 20;
const SMALL = 1000;
const RANGE = 100_000_000;

function besideRoaring(): Table {
  const measure = new URL('./measure.js', import.meta.url);
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const [label, limit] of Object.entries(LIMITS)) {
    const { Judy1: ours, 'roaring-wasm': theirs } = bestInTurns(
      ['Judy1', 'roaring-wasm'],
      PASSES,
      (name) => runIsolated<SetFigures>(measure, [name, String(limit)]),
    );
    const cell = (cost: keyof SetFigures, unit: number): string =>
      quotient(ours[cost] / unit, theirs[cost] / unit);
    rows.push([
      `below ${label}`,
      cell('union', 1e6),
      cell('intersection', 1e6),
      cell('bytes', KEYS),
    ]);
    for (const operation of ['union', 'intersection'] as const) {
      const ratio = ours[operation] / theirs[operation];
      targets.push(atMost(`${label}: ${operation} ÷ roaring-wasm`, ratio, MOST_TIME_OVER_ROARING));
    }
    if (label === '100 million') {
      targets.push(
        atMost(`${label}: bytes a key`, ours.bytes / KEYS, MOST_BYTES_AT_MIDDLE_DENSITY),
      );
    }
  }
  const columns = ['`Judy1` ÷ roaring-wasm', '`union`, ms', '`intersection`, ms', 'Bytes a key'];
  return { id: 'judy-sets', columns, rows, targets };
}

function scrambled(start: number, count: number): Judy1 {
  const set = new Judy1();
  for (let index = start; index < start + count; index++) set.add(scramble(index));
  return set;
}

function smallAgainstHuge(): Table {
  const sizes = [1e5, 1e6, 1e7];
  const small = scrambled(0, SMALL);
  const figures = sizes.map((size) => {
    const huge = scrambled(0, size);
    const times = new BestTimes();
    for (let round = 0; round < ROUNDS; round++) {
      times.take('`huge.intersection(small)`', 1, () => huge.intersection(small).size);
      times.take('`small.difference(huge)`', 1, () => small.difference(huge).size);
      times.take('`huge.isSupersetOf(small)`', 1, () => Number(huge.isSupersetOf(small)));
      times.take('`small.union(huge)`', 1, () => small.union(huge).size);
      times.take('`huge.clone()`', 1, () => huge.clone().size);
    }
    return times.best;
  });
  return {
    id: 'judy-small-sets',
    columns: ['1,000 keys against, ms', ...sizes.map((size) => size.toLocaleString('en-US'))],
    rows: Object.keys(figures[0]).map((call) => [
      call,
      ...figures.map((best) => figure(best[call] / 1e6)),
    ]),
  };
}

function ranges(): Table {
  const times = new BestTimes();
  const [from, to] = [12_345, 12_345 + RANGE - 1];
  for (let round = 0; round < PASSES; round++) {
    const set = new Judy1([0, 2 ** 40]);
    const changed = [
      times.take('`addRange`', 1, () => set.addRange(from, to)),
      times.take('`deleteRange`', 1, () => set.deleteRange(from, to)),
    ];
    if (changed.some((count) => count !== RANGE)) throw new Error('a range has the wrong size');
  }
  times.take('`add` for each key', 1, () => {
    const set = new Judy1();
    for (let key = from; key <= to; key++) set.add(key);
    return set.size;
  });
  return {
    id: 'judy-ranges',
    columns: ['100 million consecutive keys', 'ms'],
    rows: Object.entries(times.best).map(([call, time]) => [call, figure(time / 1e6)]),
  };
}

export function run(): Table[] {
  return [besideRoaring(), smallAgainstHuge(), ranges()];
}
