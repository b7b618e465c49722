import { figure } from '../figure.js';
import { runIsolated } from '../processes.js';
import type { Table } from '../table.js';
import { atMost } from '../targets.js';
import { type Contender, contenders } from './contenders.js';
import type { Measurement, Task } from './measure.js';

const ROUNDS = 3;
const names = Object.keys(contenders) as Contender[];

interface Row {
  label: string;
  read(measurement: Measurement): number | undefined;
  /** The most that `Trie` may take, as a share of what mnemonist takes. */
  target?: number;
}

function timed(label: string, task: Task, unit: 'ns' | 'µs', target?: number): Row {
  const read = ({ timings }: Measurement): number | undefined =>
    timings[task] && timings[task].nanoseconds / (unit === 'ns' ? 1 : 1000);
  return { label: `${label}, ${unit}`, read, target };
}

const rows: Row[] = [
  { label: 'Memory, bytes a word', read: ({ bytesPerWord }) => bytesPerWord, target: 0.25 },
  timed('Add, in file order', 'build', 'ns', 1),
  timed('Add, shuffled', 'buildShuffled', 'ns', 1),
  timed('`has`, in file order', 'has', 'ns', 0.5),
  timed('`has`, shuffled', 'hasShuffled', 'ns', 0.5),
  timed('`has`, absent words', 'hasAbsent', 'ns', 0.5),
  timed('All words with a prefix', 'prefix', 'µs'),
  timed('Fuzzy, distance 1', 'fuzzy1', 'µs'),
  timed('Fuzzy, distance 2', 'fuzzy2', 'µs'),
];

function checkAgreement(name: Contender, theirs: Measurement, ours: Measurement): void {
  for (const [task, { found }] of Object.entries(theirs.timings)) {
    const expected = ours.timings[task as Task]?.found;
    if (found !== expected) throw new Error(`${task}: ${name} found ${found}, Trie ${expected}`);
  }
}

function measureRound(): Record<Contender, Measurement> {
  const module = new URL('./measure.js', import.meta.url);
  const entries = names.map((name) => [name, runIsolated<Measurement>(module, [name])]);
  const round: Record<Contender, Measurement> = Object.fromEntries(entries);
  for (const name of names) checkAgreement(name, round[name], round.Trie);
  return round;
}

export function run(): Table[] {
  const rounds = Array.from({ length: ROUNDS }, measureRound);
  const best = ({ read }: Row, name: Contender): number =>
    Math.min(...rounds.map((round) => read(round[name]) ?? Number.NaN));
  const share = (row: Row): number => best(row, 'Trie') / best(row, 'mnemonist');
  const show = (value: number): string => (Number.isNaN(value) ? '' : figure(value));
  return [
    {
      id: 'trie',
      columns: ['', ...names, 'Trie ÷ mnemonist'],
      rows: rows.map((row) => [
        row.label,
        ...names.map((name) => show(best(row, name))),
        show(share(row)),
      ]),
      targets: rows.flatMap((row) =>
        row.target === undefined
          ? []
          : atMost(`${row.label}: Trie ÷ mnemonist`, share(row), row.target),
      ),
    },
  ];
}
