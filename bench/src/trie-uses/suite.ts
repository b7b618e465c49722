import { figure } from '../figure.js';
import { median, runIsolated } from '../processes.js';
import type { Table } from '../table.js';
import { atLeast, atMost, under } from '../targets.js';
import type { Timing } from '../trie/timing.js';
import type { Completing } from './complete.js';
import { BOARDS } from './inputs.js';
import type { Tops } from './top.js';

const CONTENDERS = ['Trie', 'FrozenTrie', 'peer'];
const FRAME_MILLISECONDS = 1000 / 60;

const sibling = (name: string): URL => new URL(`./${name}.js`, import.meta.url);

/** Runs the contenders in turn, and gives each one's results. */
function inTurns<Result>(
  module: string,
  rounds: number,
  names: string[],
  ...args: string[]
): Result[][] {
  const results = Array.from({ length: rounds }, () =>
    names.map((name) => runIsolated<Result>(sibling(module), [name, ...args])),
  );
  return names.map((_, place) => results.map((round) => round[place]));
}

/** Each contender's best time, once all are known to have found the same. */
function bestMilliseconds(timings: Timing[][]): number[] {
  const found = new Set(timings.flat().map((timing) => timing.found));
  if (found.size !== 1) throw new Error(`the contenders disagree: ${[...found]}`);
  return timings.map((own) => Math.min(...own.map(({ nanoseconds }) => nanoseconds)) / 1e6);
}

function walking(): Table {
  const boggle = bestMilliseconds(inTurns<Timing>('boggle', 7, CONTENDERS));
  const [trie, frozen, peer, fastPeer, ...oneByOne] = bestMilliseconds([
    ...inTurns<Timing>('scan', 5, [...CONTENDERS, 'fastPeer']),
    ...inTurns<Timing>('scan', 5, ['Trie', 'FrozenTrie'], 'lazy'),
  ]);
  // With the most that each of the two may take, as a share of the peer's time.
  const rows: [label: string, times: number[], targets: number[]][] = [
    [`${BOARDS} Boggle boards; a trie of \`Map\`s`, boggle, [1, 1.5]],
    ['`occurrences`, into an array; Aho-Corasick', [trie, frozen, peer], [1, 1]],
    ['The same; its double array', [trie, frozen, fastPeer], [1, 1]],
    ['One by one; its double array', [...oneByOne, fastPeer], [1, 1]],
  ];
  return {
    id: 'trie-walking',
    columns: [
      'Work; peer',
      'Trie, ms',
      'FrozenTrie, ms',
      'Peer, ms',
      'Trie ÷ peer',
      'Frozen ÷ peer',
    ],
    rows: rows.map(([label, times]) => [
      label,
      ...[...times, times[0] / times[2], times[1] / times[2]].map(figure),
    ]),
    targets: rows.flatMap(([label, times, targets]) =>
      targets.map((most, place) =>
        atMost(`${label}: ${CONTENDERS[place]}`, times[place] / times[2], most),
      ),
    ),
  };
}

function completing(): Table {
  const [exact, folded] = ['exact', 'fold'].map((way) =>
    inTurns<Completing>('complete', 3, CONTENDERS, way),
  );
  const milliseconds = (results: Completing[][], field: keyof Completing): number[] =>
    results.map((own) => median(own.map((result) => result[field])) / 1e6);
  const row = (label: string, [map, frozen, peer]: number[]): string[] => [
    label,
    ...[map, frozen, peer, peer / map].map(figure),
  ];
  const [all, slowest, first] = (['all', 'slowest', 'first'] as const).map((field) =>
    milliseconds(exact, field),
  );
  return {
    id: 'trie-completing',
    columns: ['Milliseconds', 'TrieMap', 'FrozenTrieMap', 'MiniSearch', 'MiniSearch ÷ TrieMap'],
    rows: [
      row('A keystroke, on average', all),
      row('With 1 to 3 letters typed', milliseconds(exact, 'short')),
      row('With 4 to 6', milliseconds(exact, 'middle')),
      row('With 7 or more', milliseconds(exact, 'long')),
      row('A keystroke, folding case and accents', milliseconds(folded, 'all')),
      row('The first query in a process', first),
      row('The slowest of the others', slowest),
    ],
    targets: ['TrieMap', 'FrozenTrieMap'].flatMap((name, place) => [
      atLeast(`MiniSearch ÷ ${name}`, all[2] / all[place], 5),
      under(`${name}: the first query, frames`, first[place] / FRAME_MILLISECONDS, 1),
      under(`${name}: the slowest other, frames`, slowest[place] / FRAME_MILLISECONDS, 1),
    ]),
  };
}

function tops(): Table[] {
  const { byPrefix, bytesPerWord } = runIsolated<Tops>(sibling('top'), []);
  const oneLetter = byPrefix[1];
  const times: Table = {
    id: 'trie-top',
    columns: [
      'Letters in the prefix',
      '`set`, `top`, µs',
      '`set`, scan, µs',
      'Times as fast',
      'Frozen `top`, µs',
      'Frozen scan, µs',
    ],
    rows: byPrefix.map(({ letters, changeAndTop, changeAndScan, frozenTop, frozenScan }) =>
      [
        letters,
        changeAndTop / 1000,
        changeAndScan / 1000,
        changeAndScan / changeAndTop,
        frozenTop / 1000,
        frozenScan / 1000,
      ].map(figure),
    ),
    targets: [
      atLeast('One letter: a scan ÷ top', oneLetter.changeAndScan / oneLetter.changeAndTop, 20),
      atLeast('The same, frozen', oneLetter.frozenScan / oneLetter.frozenTop, 20),
    ],
  };
  const memory: Table = {
    id: 'trie-top-memory',
    columns: ['', 'Bytes a word'],
    rows: [['What the first `top` or `complete` adds to a `TrieMap`', figure(bytesPerWord)]],
  };
  return [times, memory];
}

export function run(): Table[] {
  return [walking(), completing(), ...tops()];
}
