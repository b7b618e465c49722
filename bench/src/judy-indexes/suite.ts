import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { figure, quotient } from '../figure.js';
import { bestInTurns, compare, compileDriver } from '../judy.js';
import { writeWorkload } from '../judy-integers/workloads.js';
import { median, runIsolated } from '../processes.js';
import type { Table } from '../table.js';
import { atLeast, atMost, type Target, under } from '../targets.js';
import type { IndexFigures } from './measure-index.js';
import type { ManyFigures } from './measure-many.js';

const DENSITIES = [
  [1000, 1e6],
  [10_000, 1e6],
  [100_000, 1e6],
  [10_000, 1e8],
];
const PASSES = 3;
const BULK_KEYS = 1_000_000;
const LEAST_LEAD_OVER_REDUCE = 4;
const MOST_MILLISECONDS_TO_OPEN = 10;

const whole = (count: number): string => count.toLocaleString('en-US');

function manySets(): Table {
  const measure = new URL('./measure-many.js', import.meta.url);
  const targets: Target[] = [];
  const rows = DENSITIES.map(([keys, limit]) => {
    const { Judy1: ours, 'roaring-wasm': theirs } = bestInTurns(
      ['Judy1', 'roaring-wasm'],
      PASSES,
      (name) => runIsolated<ManyFigures>(measure, [name, String(keys), String(limit)]),
    );
    const label = `${whole(keys)} keys below ${whole(limit)}`;
    targets.push(
      atMost(`${label}: unionOf ÷ roaring-wasm`, ours.union / theirs.union, 1),
      atMost(`${label}: intersectionOf ÷ roaring-wasm`, ours.intersection / theirs.intersection, 1),
      atLeast(`${label}: reduce ÷ unionOf`, ours.reduce / ours.union, LEAST_LEAD_OVER_REDUCE),
    );
    return [
      label,
      quotient(ours.union / 1e6, theirs.union / 1e6),
      quotient(ours.intersection / 1e6, theirs.intersection / 1e6),
      quotient(ours.reduce / 1e6, ours.union / 1e6),
    ];
  });
  const columns = [
    '100 lists of',
    '`unionOf` ÷ Roaring, ms',
    '`intersectionOf` ÷ Roaring, ms',
    '`reduce` ÷ `unionOf`, ms',
  ];
  return { id: 'judy-many-sets', columns, rows, targets };
}

function bulkBuilding(): Table {
  const measure = new URL('./measure-bulk.js', import.meta.url);
  const driver = compileDriver();
  const targets: Target[] = [];
  const rows = ['random 32-bit', 'random 53-bit'].map((pattern) => {
    const contest = {
      driver,
      measure,
      workload: writeWorkload(pattern, BULK_KEYS),
      passes: 5,
      rounds: 1,
    };
    const cells = ['JudyL', 'Judy1'].map((array) => {
      const [ours, theirs] = Object.values(compare(contest, [array, `libJudy ${array}`]));
      if (array === 'JudyL')
        targets.push(
          atMost(`${array}, ${pattern}: first call ÷ libJudy`, ours.firstSet / theirs.firstSet, 1),
        );
      return quotient(ours.firstSet, theirs.firstSet);
    });
    return [pattern, ...cells];
  });
  const columns = [
    'A million keys, ns each',
    '`JudyL.fromArrays` ÷ libJudy',
    '`Judy1.fromKeys` ÷ libJudy',
  ];
  return { id: 'judy-bulk', columns, rows, targets };
}

function invertedIndex(): Table[] {
  const measure = (name: string): IndexFigures =>
    runIsolated(new URL('./measure-index.js', import.meta.url), [name]);
  const plain = measure('arrays');
  const runs = Array.from({ length: PASSES }, () => measure('Judy'));
  const [{ terms, postings, bytes }] = runs;
  if (terms !== plain.terms || postings !== plain.postings) throw new Error('the indexes differ');
  const opening = (method: 'fromBytes' | 'fromShared'): number[] => {
    const all = runs.flatMap((run) => run.openings?.[method] ?? []);
    return [
      median(all.map((each) => each.milliseconds)),
      all[0].bytes / 1e6,
      all[0].givenBytes / 1e6,
    ];
  };
  return [
    {
      id: 'judy-index',
      columns: [`${whole(terms)} terms, ${whole(postings)} postings`, 'MB'],
      rows: [
        ['`JudySL` of `Judy1`', figure(bytes / 1e6)],
        ['`Map` of plain arrays', figure(plain.bytes / 1e6)],
      ],
      targets: [under('memory ÷ plain arrays', bytes / plain.bytes, 1)],
    },
    {
      id: 'judy-sharing',
      columns: ['In a worker', 'To the first answer, ms', 'MB of its own', 'MB that it is given'],
      rows: (['fromBytes', 'fromShared'] as const).map((method) => [
        `\`${method}\``,
        ...opening(method).map(figure),
      ]),
      targets: [under('fromShared, ms', opening('fromShared')[0], MOST_MILLISECONDS_TO_OPEN)],
    },
  ];
}

function bundledKilobytes(name: string, subpath: string): string {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${name} } from '@x/judy/${subpath}'`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return figure(gzipSync(outputFiles[0].contents).length / 1000);
}

function codeSizes(): Table {
  const maps = Object.entries({ JudyL: 'l', JudySL: 'sl', JudyHS: 'hs' }).map(([name, subpath]) => [
    `\`${name}\``,
    bundledKilobytes(name, subpath),
    bundledKilobytes(`Lean${name}`, `${subpath}/lean`),
  ]);
  return {
    id: 'judy-code',
    columns: ['KB, minified and gzipped', 'Whole', 'Lean'],
    rows: [...maps, ['`Judy1`', bundledKilobytes('Judy1', '1'), '']],
  };
}

export function run(): Table[] {
  return [manySets(), bulkBuilding(), ...invertedIndex(), codeSizes()];
}
