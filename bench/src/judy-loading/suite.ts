import { figure } from '../figure.js';
import { runIsolated } from '../processes.js';
import type { Table } from '../table.js';
import { atLeast, atMost, type Target } from '../targets.js';
import type { LoadingFigures } from './measure.js';

const CLASSES = ['Judy1', 'JudyL', 'JudySL', 'JudyHS'];
const SIZES = [1e6, 1e7];
const LEAST_LEAD_OVER_INSERTION = 4;
/** What "about a copy" and "in proportion" are taken to mean. */
const MOST_COPIES_A_CLONE = 1.5;
const MOST_GROWTH_A_KEY = 1.5;

export function run(): Table[] {
  const measure = new URL('./measure.js', import.meta.url);
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const name of CLASSES) {
    const [small, large] = SIZES.map((size) => {
      const figures = runIsolated<LoadingFigures>(measure, [name, String(size)]);
      const { insert, load, save, clone, copy, storedBytes, loadedBytes } = figures;
      const label = `${name}, ${size / 1e6} million`;
      const costs = [insert, load, insert / load, save, clone / copy];
      rows.push([label, ...[...costs, storedBytes / size, loadedBytes / size].map(figure)]);
      targets.push(
        atLeast(`${label}: insert ÷ load`, insert / load, LEAST_LEAD_OVER_INSERTION),
        atMost(`${label}: clone ÷ copy`, clone / copy, MOST_COPIES_A_CLONE),
      );
      return { time: load, memory: loadedBytes / size };
    });
    for (const cost of ['time', 'memory'] as const) {
      const label = `${name}: ${cost} a key, 10 million ÷ 1 million`;
      targets.push(atMost(label, large[cost] / small[cost], MOST_GROWTH_A_KEY));
    }
  }
  const columns = [
    'For each key',
    'Insert, ns',
    'Load, ns',
    'Insert ÷ load',
    'Save, ns',
    'Clone ÷ copy',
    'Bytes stored',
    'Bytes loaded',
  ];
  return [{ id: 'judy-loading', columns, rows, targets }];
}
