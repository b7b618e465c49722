import { compare, compileDriver, type Figures } from '../judy.js';
import { figure, type Table, verdict } from '../table.js';
import type { SearchFigures } from './measure.js';
import { patterns, writeWorkload } from './workloads.js';

const measure = new URL('./measure.js', import.meta.url);

/** Large structures take long enough to average out noise, so they are built fewer times. */
const SIZES = [
  { size: 1_000_000, label: '1M', passes: 3, rounds: 3 },
  { size: 10_000_000, label: '10M', passes: 2, rounds: 1 },
];

const enum Most {
  TimeOverLibJudy = 2,
  MemoryOverLibJudy = 1.4,
  /** What "a few lookups" is taken to mean. */
  LookupsForSearch = 8,
}
const LEAST_LEAD_OVER_BTREE = 3;
const MOST_BYTES_A_CONSECUTIVE_KEY = 0.2;

/** Everything measured for one size and pattern. */
interface Case {
  label: string;
  pattern: string;
  size: number;
  results: Record<string, SearchFigures>;
}

function measureCases(): Case[] {
  const driver = compileDriver();
  return SIZES.flatMap(({ size, label, passes, rounds }) =>
    Object.keys(patterns).map((pattern) => {
      const contest = { driver, measure, workload: writeWorkload(pattern, size), passes, rounds };
      const results = {
        ...compare<SearchFigures>(contest, ['JudyL', 'libJudy JudyL']),
        ...compare<SearchFigures>(contest, ['Judy1', 'libJudy Judy1']),
        ...compare<SearchFigures>({ ...contest, passes: 1, rounds: 1 }, ['Map', 'sorted-btree']),
      };
      if (results.Map.checksum !== results.JudyL.checksum)
        throw new Error('Map gave other answers');
      return { label: `${label} ${pattern}`, pattern, size, results };
    }),
  );
}

function againstLibJudy(id: string, array: string, cases: Case[]): Table {
  const rows = cases.map(({ label, pattern, size, results }) => {
    const [ours, theirs] = [results[array], results[`libJudy ${array}`]];
    const pair = (cost: keyof Figures, unit: number): string =>
      `${figure(ours[cost] / unit)} ÷ ${figure(theirs[cost] / unit)} = ${(ours[cost] / theirs[cost]).toFixed(2)}`;
    const isDenseSet = array === 'Judy1' && pattern === 'sequential';
    const met =
      Math.max(ours.set / theirs.set, ours.get / theirs.get) <= Most.TimeOverLibJudy &&
      ours.bytes / theirs.bytes <= Most.MemoryOverLibJudy &&
      (!isDenseSet || ours.bytes / size < MOST_BYTES_A_CONSECUTIVE_KEY);
    return [label, pair('set', 1), pair('get', 1), pair('bytes', size), verdict(met)];
  });
  return {
    id,
    columns: [
      `${array} ÷ libJudy`,
      'Insert, ns (≤ 2)',
      'Look up, ns (≤ 2)',
      'Bytes a key (≤ 1.4)',
      'Targets',
    ],
    rows,
  };
}

function againstJavaScript(cases: Case[]): Table {
  const rows = cases.map(({ label, pattern, size, results }) => {
    const { JudyL: judy, Map: map, 'sorted-btree': btree } = results;
    const trio = (cost: keyof Figures, unit: number): string =>
      [judy, map, btree].map((each) => figure(each[cost] / unit)).join(' / ');
    const met = judy.get < map.get && judy.get * LEAST_LEAD_OVER_BTREE <= btree.get;
    const leads = [map, btree].map((peer) => (peer.get / judy.get).toFixed(2));
    return [
      label,
      trio('set', 1),
      trio('get', 1),
      trio('bytes', size),
      ...leads,
      pattern.startsWith('random') ? verdict(met) : '',
    ];
  });
  const columns = [
    'JudyL / Map / sorted-btree',
    'Set, ns',
    'Get, ns',
    'Bytes a key',
    'Get, lead on Map (> 1)',
    'On sorted-btree (≥ 3)',
    'Targets',
  ];
  return { id: 'judy-javascript', columns, rows };
}

function searches(cases: Case[]): Table {
  const rows = cases.map(({ label, results: { JudyL: judy } }) => {
    const times = [judy.count, judy.nth, judy.nextEmpty, judy.next];
    const cells = times.map((time) => `${figure(time)} (${(time / judy.get).toFixed(1)})`);
    return [label, ...cells, verdict(Math.max(...times) <= Most.LookupsForSearch * judy.get)];
  });
  return {
    id: 'judy-searches',
    columns: ['JudyL, ns (lookups)', '`count`', '`nth`', '`nextEmpty`', '`next`', '≤ 8 lookups'],
    rows,
  };
}

export function run(): Table[] {
  const cases = measureCases();
  return [
    againstLibJudy('judy-l', 'JudyL', cases),
    againstLibJudy('judy-1', 'Judy1', cases),
    againstJavaScript(cases),
    searches(cases),
  ];
}
