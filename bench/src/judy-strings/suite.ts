import { compare, compileDriver, type Figures, ratio } from '../judy.js';
import { figure, type Table } from '../table.js';
import { urls, words, writeWorkload } from './workloads.js';

const measure = new URL('./measure.js', import.meta.url);
const STRUCTURES = ['JudySL', 'libJudy JudySL', 'sorted-btree', 'JudyHS', 'libJudy JudyHS', 'Map'];
const COLLIDING = 'JudyHS, constant hash';

function targets(
  keys: string,
  { JudySL, JudyHS, Map: map, 'sorted-btree': btree }: Record<string, Figures>,
): string[][] {
  return [
    [keys, 'JudySL memory ÷ Map', ...ratio(JudySL.bytes / map.bytes, 0.6)],
    [keys, 'JudySL get ÷ sorted-btree', ...ratio(JudySL.get / btree.get, 0.5)],
    [keys, 'JudyHS memory ÷ Map', ...ratio(JudyHS.bytes / map.bytes, 0.8)],
    [keys, 'JudyHS get ÷ Map', ...ratio(JudyHS.get / map.get, 1.5)],
  ];
}

function collisionTargets(driver: string): string[][] {
  const workload = writeWorkload(urls(100_000));
  const results = compare({ driver, measure, workload, passes: 1, rounds: 3 }, [
    'JudyHS',
    COLLIDING,
  ]);
  return (['set', 'get', 'bytes'] as const).map((cost) => [
    '100,000 URLs',
    `JudyHS ${cost}, constant hash ÷ usual`,
    ...ratio(results[COLLIDING][cost] / results.JudyHS[cost], 10),
  ]);
}

export function run(): Table[] {
  const driver = compileDriver();
  const figureRows: string[][] = [];
  const targetRows: string[][] = [];
  for (const [name, keys] of Object.entries({ URLs: urls(1_000_000), words: words() })) {
    const label = `${keys.length.toLocaleString('en-US')} ${name}`;
    const results = compare(
      { driver, measure, workload: writeWorkload(keys), passes: 2, rounds: 2 },
      STRUCTURES,
    );
    for (const [structure, { set, get, bytes }] of Object.entries(results)) {
      figureRows.push([label, structure, ...[set, get, bytes / keys.length].map(figure)]);
    }
    targetRows.push(...targets(label, results));
  }
  return [
    {
      id: 'judy-strings',
      columns: ['Keys', 'Structure', 'Set, ns', 'Get, ns', 'Bytes a key'],
      rows: figureRows,
    },
    {
      id: 'judy-string-targets',
      columns: ['Keys', 'Ratio', 'Measured', 'At most', 'Target'],
      rows: [...targetRows, ...collisionTargets(driver)],
    },
  ];
}
