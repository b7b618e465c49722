import { compare, compileDriver, type Figures } from '../judy.js';
import { figure, type Table, verdict } from '../table.js';
import type { SearchFigures } from './measure.js';
import { patterns, writeWorkload } from './workloads.js';

const MOST_TIME_OVER_LIBJUDY = 2;
const MOST_MEMORY_OVER_LIBJUDY = 1.4;
const MOST_BYTES_A_CONSECUTIVE_KEY = 0.2;
const LEAST_LEAD_OVER_BTREE = 3;
/** What "a few lookups" is taken to mean. */
const MOST_LOOKUPS_A_SEARCH = 6;

export interface Plan {
  /** Starts the ids of the tables. */
  id: string;
  size: number;
  passes: number;
  rounds: number;
}

/** Everything measured for one pattern of keys. */
interface Case {
  pattern: string;
  size: number;
  results: Record<string, SearchFigures>;
}

export function integerTables(plan: Plan): Table[] {
  const driver = compileDriver();
  const cases = Object.keys(patterns).map((pattern) => measureCase(pattern, plan, driver));
  return [
    {
      id: `${plan.id}-libjudy`,
      columns: [
        'Ours ÷ libJudy',
        'Insert, ns (≤ 2)',
        'Look up, ns (≤ 2)',
        'Bytes a key (≤ 1.4)',
        'Targets',
      ],
      rows: ['JudyL', 'Judy1'].flatMap((array) => cases.map((each) => againstLibJudy(array, each))),
    },
    {
      id: `${plan.id}-javascript`,
      columns: [
        'JudyL / Map / sorted-btree',
        'Set, ns',
        'Get, ns',
        'Bytes a key',
        'Lead of get (> 1 / ≥ 3)',
        'Targets',
      ],
      rows: cases.map(againstJavaScript),
    },
    {
      id: `${plan.id}-searches`,
      columns: [
        'JudyL, ns (lookups)',
        '`count`',
        '`nth`',
        '`nextEmpty`',
        '`next`',
        `≤ ${MOST_LOOKUPS_A_SEARCH} lookups`,
      ],
      rows: cases.map(searches),
    },
  ];
}

function measureCase(pattern: string, { size, passes, rounds }: Plan, driver: string): Case {
  const measure = new URL('./measure.js', import.meta.url);
  const contest = { driver, measure, workload: writeWorkload(pattern, size), passes, rounds };
  const results = {
    ...compare<SearchFigures>(contest, ['JudyL', 'libJudy JudyL']),
    ...compare<SearchFigures>(contest, ['Judy1', 'libJudy Judy1']),
    ...compare<SearchFigures>({ ...contest, passes: passes / 2 }, ['Map', 'sorted-btree']),
  };
  if (results.Map.checksum !== results.JudyL.checksum) throw new Error('Map gave other answers');
  return { pattern, size, results };
}

function againstLibJudy(array: string, { pattern, size, results }: Case): string[] {
  const [ours, theirs] = [results[array], results[`libJudy ${array}`]];
  const cell = (cost: keyof Figures, unit: number): string =>
    `${figure(ours[cost] / unit)} ÷ ${figure(theirs[cost] / unit)} = ${(ours[cost] / theirs[cost]).toFixed(2)}`;
  const isDenseSet = array === 'Judy1' && pattern === 'sequential';
  const met =
    Math.max(ours.set / theirs.set, ours.get / theirs.get) <= MOST_TIME_OVER_LIBJUDY &&
    ours.bytes / theirs.bytes <= MOST_MEMORY_OVER_LIBJUDY &&
    (!isDenseSet || ours.bytes / size < MOST_BYTES_A_CONSECUTIVE_KEY);
  return [
    `${array}, ${pattern}`,
    cell('set', 1),
    cell('get', 1),
    cell('bytes', size),
    verdict(met),
  ];
}

function againstJavaScript({ pattern, size, results }: Case): string[] {
  const { JudyL: judy, Map: map, 'sorted-btree': btree } = results;
  const cell = (cost: keyof Figures, unit: number): string =>
    [judy, map, btree].map((each) => figure(each[cost] / unit)).join(' / ');
  const leads = [map, btree].map((peer) => (peer.get / judy.get).toFixed(2)).join(' / ');
  const met = judy.get < map.get && judy.get * LEAST_LEAD_OVER_BTREE <= btree.get;
  const target = pattern.startsWith('random') ? verdict(met) : '';
  return [pattern, cell('set', 1), cell('get', 1), cell('bytes', size), leads, target];
}

function searches({ pattern, results: { JudyL: judy } }: Case): string[] {
  const times = [judy.count, judy.nth, judy.nextEmpty, judy.next];
  const cells = times.map((time) => `${figure(time)} (${(time / judy.get).toFixed(1)})`);
  return [pattern, ...cells, verdict(Math.max(...times) <= MOST_LOOKUPS_A_SEARCH * judy.get)];
}
