import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Trie } from '@x/trie';
import { buildITrieFromWords, encodeITrieToBTrie } from 'cspell-trie-lib';
import { figure } from '../figure.js';
import { fromDebian, median, runIsolated, runOnce } from '../processes.js';
import type { Table } from '../table.js';
import { atLeast, atMost, under } from '../targets.js';
import type { Measurement } from '../trie/measure.js';
import { readWords, shuffled, WORD_FILE } from '../trie/words.js';
import { CSPELL_FILE, TRIE_FILE } from './files.js';
import type { Loading, Shape } from './loading.js';
import type { Opening, Way } from './opening.js';
import type { Searcher, SearchTimes } from './searches.js';
import { searchInWorkers } from './workers.js';

/** A busy machine can double a search's time for seconds on end, so each needs several chances. */
const SEARCH_ROUNDS = 7;
const OPENING_ROUNDS = 5;
const WORKER_QUERIES = 1000;

const sibling = (name: string): URL => new URL(`./${name}.js`, import.meta.url);

/** Also saves the files that the other tables open. */
function sizes(words: string[]): Table {
  const ours = new Trie(words).toBytes();
  const peer = buildITrieFromWords(words);
  const cspell = encodeITrieToBTrie(peer, { optimize: true });
  const cspellSmall = encodeITrieToBTrie(peer, { optimize: true, useStringTable: true });
  const marisa = execFileSync(fromDebian('/usr/bin/marisa-build', 'marisa'), [WORD_FILE], {
    stdio: ['ignore', 'pipe', 'ignore'],
    maxBuffer: 2 ** 28,
  });
  writeFileSync(TRIE_FILE, ours);
  writeFileSync(CSPELL_FILE, cspell);
  const mutable = runIsolated<Measurement>(sibling('../trie/measure'), ['Trie']);
  const files = {
    '`FrozenTrie`': ours,
    'cspell-trie-lib': cspell,
    'cspell-trie-lib, with its string table': cspellSmall,
    marisa,
    'The text file': readFileSync(WORD_FILE),
  };
  return {
    id: 'frozen-trie-size',
    columns: ['', 'Bytes a word'],
    rows: [
      ...Object.entries(files).map(([name, { length }]) => [name, figure(length / words.length)]),
      ['`Trie`, in memory', figure(mutable.bytesPerWord)],
    ],
    targets: [atMost('FrozenTrie, bytes a word', ours.length / words.length, 4)],
  };
}

function opening(): Table {
  const labels: Record<Way, string> = {
    add: '`new Trie`, in file order',
    addShuffled: '`new Trie`, shuffled',
    load: '`Trie.fromBytes`',
    open: '`FrozenTrie.fromBytes`',
    cspell: 'cspell-trie-lib, which checks nothing',
  };
  const ways = Object.keys(labels) as Way[];
  const rounds = Array.from({ length: OPENING_ROUNDS }, () =>
    ways.map((way) => runIsolated<Opening>(sibling('opening'), [way])),
  );
  const times = ['first', 'warm'] as const;
  const ms = (way: Way, when: keyof Opening): number =>
    median(rounds.map((round) => round[ways.indexOf(way)][when]));
  return {
    id: 'frozen-trie-opening',
    columns: ['', 'First in a process, ms', 'Warm, ms'],
    rows: ways.map((way) => [labels[way], ...times.map((when) => figure(ms(way, when)))]),
    targets: times.flatMap((when) => [
      atLeast(`Adding in file order ÷ opening, ${when}`, ms('add', when) / ms('open', when), 20),
      atLeast(`Adding shuffled ÷ loading, ${when}`, ms('addShuffled', when) / ms('load', when), 4),
    ]),
  };
}

function searches(): Table {
  const names: Searcher[] = ['FrozenTrie', 'Trie', 'cspell-trie-lib'];
  const rounds = Array.from({ length: SEARCH_ROUNDS }, () =>
    names.map((name) => runIsolated<SearchTimes>(sibling('searches'), [name])),
  );
  const rows = Object.entries(rounds[0][0]).map(([label, { found }]) => {
    if (rounds.flat().some((times) => label in times && times[label].found !== found)) {
      throw new Error(`${label}: the structures disagree`);
    }
    const best = names.map((_, place) =>
      Math.min(...rounds.map((round) => round[place][label]?.nanoseconds ?? Number.NaN)),
    );
    return { label, best, ratio: best[0] / best[1] };
  });
  return {
    id: 'frozen-trie-searches',
    columns: ['Microseconds', ...names, 'FrozenTrie ÷ Trie'],
    rows: rows.map(({ label, best, ratio }) => [
      label,
      ...best.map((time) => (Number.isNaN(time) ? '' : figure(time / 1000))),
      figure(ratio),
    ]),
    targets: rows.map(({ label, ratio }) => atMost(`${label}: FrozenTrie ÷ Trie`, ratio, 1.5)),
  };
}

async function uses(words: string[]): Promise<Table> {
  const polish = fromDebian('/usr/share/dict/polish', 'wpolish');
  const freezing = runOnce([process.execPath, fileURLToPath(sibling('freezing')), polish]);
  const [count, length]: number[] = JSON.parse(freezing.output);
  const queries = shuffled(words).slice(0, WORKER_QUERIES);
  const one = await searchInWorkers(readFileSync(TRIE_FILE), queries, 1);
  const two = await searchInWorkers(readFileSync(TRIE_FILE), queries, 2);
  if (one.found !== two.found) throw new Error('the workers disagree');
  return {
    id: 'frozen-trie-uses',
    columns: ['', 'Result', 'Also'],
    rows: [
      [
        `Freezing the ${count.toLocaleString('en-US')} words of \`wpolish\``,
        `${figure(freezing.seconds)} s`,
        `a peak of ${figure(freezing.megabytes)} MB; ${figure(length / count)} bytes a word`,
      ],
      [
        'Two workers on one `SharedArrayBuffer`',
        `${figure(two.rate)} searches a second`,
        `one worker does ${figure(one.rate)}`,
      ],
    ],
    targets: [under('Freezing wpolish, peak MB', freezing.megabytes, 1000)],
  };
}

function loading(): Table {
  const cases: [kind: string, shape: Shape, millions: number][] = [
    ['Trie', 'ids', 1],
    ['Trie', 'ids', 10],
    ['TrieMap', 'ids', 1],
    ['TrieMap', 'ids', 10],
    ['Trie', 'pairs', 1],
  ];
  const names = cases.map(([kind, shape, millions]) => `${kind}, ${millions}M ${shape}`);
  const results = cases.map(([kind, shape, millions]) =>
    runIsolated<Loading>(sibling('loading'), [kind, shape, `${millions * 1e6}`]),
  );
  const labels: Record<keyof Loading, string> = {
    add: 'Add in random order, ns',
    load: '`fromBytes`, ns',
    save: '`toBytes`, ns',
    clone: '`clone`, ns',
    copy: 'Copy a buffer of that size, ns',
    fileBytes: 'Stored, bytes',
    memoryBytes: 'In memory once loaded, bytes',
  };
  return {
    id: 'frozen-trie-loading',
    columns: ['For each key', ...names],
    rows: Object.entries(labels).map(([field, label]) => [
      label,
      ...results.map((result) => figure(result[field as keyof Loading])),
    ]),
    targets: results.flatMap(({ add, load, clone, copy }, place) => [
      atLeast(`${names[place]}: adding ÷ loading`, add / load, 4),
      atMost(`${names[place]}: cloning ÷ copying`, clone / copy, 2),
    ]),
  };
}

export async function run(): Promise<Table[]> {
  const words = readWords();
  return [sizes(words), opening(), searches(), await uses(words), loading()];
}
