import { figure } from '../figure.js';
import { compare, compileDriver, type Figures } from '../judy.js';
import type { Table } from '../table.js';
import { atMost, type Target } from '../targets.js';
import { urls, words, writeWorkload } from './workloads.js';

const measure = new URL('./measure.js', import.meta.url);
const STRUCTURES = ['JudySL', 'libJudy JudySL', 'sorted-btree', 'JudyHS', 'libJudy JudyHS', 'Map'];
const COLLIDING = 'JudyHS, constant hash';

function targetsFor(
  keys: string,
  { JudySL, JudyHS, Map: map, 'sorted-btree': btree }: Record<string, Figures>,
): Target[] {
  return [
    atMost(`${keys}: JudySL memory ÷ Map`, JudySL.bytes / map.bytes, 0.6),
    atMost(`${keys}: JudySL get ÷ sorted-btree`, JudySL.get / btree.get, 0.5),
    atMost(`${keys}: JudyHS memory ÷ Map`, JudyHS.bytes / map.bytes, 0.8),
    atMost(`${keys}: JudyHS get ÷ Map`, JudyHS.get / map.get, 1.5),
    atMost(`${keys}: JudyHS set ÷ Map`, JudyHS.set / map.set, 2),
    atMost(`${keys}: JudyHS first build ÷ Map`, JudyHS.firstSet / map.firstSet, 2),
  ];
}

function besidePeers(driver: string): Table {
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const [name, keys] of Object.entries({ URLs: urls(1_000_000), words: words() })) {
    const label = `${keys.length.toLocaleString('en-US')} ${name}`;
    const results = compare(
      { driver, measure, workload: writeWorkload(keys), passes: 2, rounds: 2 },
      STRUCTURES,
    );
    for (const [structure, { firstSet, set, get, bytes }] of Object.entries(results)) {
      rows.push([label, structure, ...[firstSet, set, get, bytes / keys.length].map(figure)]);
    }
    targets.push(...targetsFor(label, results));
    if (name === 'words') {
      const ratio = results.JudySL.firstSet / results['libJudy JudySL'].firstSet;
      targets.push(atMost(`${label}: JudySL first build ÷ libJudy`, ratio, 3));
    }
  }
  const columns = [
    'Keys',
    'Structure',
    'First build, ns',
    'Best build, ns',
    'Get, ns',
    'Bytes a key',
  ];
  return { id: 'judy-strings', columns, rows, targets };
}

function collisions(driver: string): Table {
  const workload = writeWorkload(urls(100_000));
  const results = compare({ driver, measure, workload, passes: 1, rounds: 3 }, [
    'JudyHS',
    COLLIDING,
  ]);
  const costs = ['set', 'get', 'bytes'] as const;
  const ratios = costs.map((cost) => results[COLLIDING][cost] / results.JudyHS[cost]);
  return {
    id: 'judy-collisions',
    columns: ['100,000 URLs', 'Set', 'Get', 'Bytes'],
    rows: [['`JudyHS`, constant hash ÷ usual', ...ratios.map((ratio) => ratio.toFixed(2))]],
    targets: costs.map((cost, index) =>
      atMost(`${cost}: constant hash ÷ usual`, ratios[index], 10),
    ),
  };
}

export function run(): Table[] {
  const driver = compileDriver();
  return [besidePeers(driver), collisions(driver)];
}
