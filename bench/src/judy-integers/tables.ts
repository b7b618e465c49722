import { figure, quotient } from '../figure.js';
import { compare, compileDriver, type Figures } from '../judy.js';
import type { Table } from '../table.js';
import { atLeast, atMost, over, type Target, under } from '../targets.js';
import type { SearchFigures } from './measure.js';
import { patterns, writeWorkload } from './workloads.js';

const MOST_TIME_OVER_LIBJUDY = 2;
const MOST_MEMORY_OVER_LIBJUDY = 1.4;
const MOST_BYTES_A_CONSECUTIVE_KEY = 0.2;
const LEAST_LEAD_OVER_BTREE = 3;
/** What "a few lookups" is taken to mean. */
const MOST_LOOKUPS_A_SEARCH = 6;

const ARRAYS = ['JudyL', 'Judy1'];
const SEARCHES = ['count', 'nth', 'nextEmpty', 'next'] as const;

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
        'First build, ns',
        'Best build, ns',
        'Look up, ns',
        'Bytes a key',
      ],
      rows: ARRAYS.flatMap((array) => cases.map((each) => againstLibJudy(array, each))),
      targets: ARRAYS.flatMap((array) => cases.flatMap((each) => libJudyTargets(array, each))),
    },
    {
      id: `${plan.id}-javascript`,
      columns: ['JudyL / Map / sorted-btree', 'Set, ns', 'Get, ns', 'Bytes a key', 'Lead of get'],
      rows: cases.map(againstJavaScript),
      targets: cases.filter(({ pattern }) => pattern.startsWith('random')).flatMap(leadTargets),
    },
    {
      id: `${plan.id}-searches`,
      columns: ['JudyL, ns (lookups)', ...SEARCHES.map((search) => `\`${search}\``)],
      rows: cases.map(searches),
      targets: cases.map(searchTarget),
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
    quotient(ours[cost] / unit, theirs[cost] / unit);
  return [
    `${array}, ${pattern}`,
    cell('firstSet', 1),
    cell('set', 1),
    cell('get', 1),
    cell('bytes', size),
  ];
}

function libJudyTargets(array: string, { pattern, size, results }: Case): Target[] {
  const [ours, theirs] = [results[array], results[`libJudy ${array}`]];
  const name = `${array}, ${pattern}`;
  const targets = [
    atMost(`${name}: insert ÷ libJudy`, ours.set / theirs.set, MOST_TIME_OVER_LIBJUDY),
    atMost(`${name}: look up ÷ libJudy`, ours.get / theirs.get, MOST_TIME_OVER_LIBJUDY),
    atMost(`${name}: memory ÷ libJudy`, ours.bytes / theirs.bytes, MOST_MEMORY_OVER_LIBJUDY),
  ];
  if (array === 'JudyL' && pattern.startsWith('random')) {
    const ratio = ours.firstSet / theirs.firstSet;
    targets.push(atMost(`${name}: first build ÷ libJudy`, ratio, MOST_TIME_OVER_LIBJUDY));
  }
  if (array === 'Judy1' && pattern === 'sequential') {
    targets.push(under(`${name}: bytes a key`, ours.bytes / size, MOST_BYTES_A_CONSECUTIVE_KEY));
  }
  return targets;
}

function againstJavaScript({ pattern, size, results }: Case): string[] {
  const { JudyL: judy, Map: map, 'sorted-btree': btree } = results;
  const cell = (cost: keyof Figures, unit: number): string =>
    [judy, map, btree].map((each) => figure(each[cost] / unit)).join(' / ');
  const leads = [map, btree].map((peer) => (peer.get / judy.get).toFixed(2)).join(' / ');
  return [pattern, cell('set', 1), cell('get', 1), cell('bytes', size), leads];
}

function leadTargets({ pattern, results }: Case): Target[] {
  const leadOver = (peer: string): number => results[peer].get / results.JudyL.get;
  return [
    over(`${pattern}: lead of get over Map`, leadOver('Map'), 1),
    atLeast(
      `${pattern}: lead of get over sorted-btree`,
      leadOver('sorted-btree'),
      LEAST_LEAD_OVER_BTREE,
    ),
  ];
}

function searches({ pattern, results: { JudyL: judy } }: Case): string[] {
  const times = SEARCHES.map((search) => judy[search]);
  return [pattern, ...times.map((time) => `${figure(time)} (${(time / judy.get).toFixed(1)})`)];
}

function searchTarget({ pattern, results: { JudyL: judy } }: Case): Target {
  const slowest = Math.max(...SEARCHES.map((search) => judy[search]));
  return atMost(
    `${pattern}: slowest search, in lookups`,
    slowest / judy.get,
    MOST_LOOKUPS_A_SEARCH,
  );
}
