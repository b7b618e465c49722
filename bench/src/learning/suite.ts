import { rmSync, writeFileSync } from 'node:fs';
import { Anagrams } from '@x/anagrams';
import { learnModel } from '@x/wordlist';
import { language } from '@x/wordlist-de/language';
import { figure } from '../figure.js';
import type { Saying } from '../fortunes.js';
import { median, runIsolated, scratch } from '../processes.js';
import { rankOf, within } from '../ranking/rank.js';
import type { Table } from '../table.js';
import { atLeast, atMost } from '../targets.js';
import { germanEntries, split } from './corpus.js';
import type { Measurement } from './measure.js';

const FEWEST_LETTERS = 16;
const MOST_LETTERS = 25;
const TOP = 10;
const TARGET_RATIO = 1.5;
/** "A few seconds" for 10 MB, and "about ten times" as long as for 1 MB. */
const TARGET_SECONDS = 5;
const TARGET_GROWTH = 13;
const RUNS = 3;

export function run(): Table[] {
  const entries = germanEntries();
  return [recovery(entries), cost(entries.join('\n\n'))];
}

/** How often `best` finds a sentence again from its sorted letters, without and with a learnt model. */
function recovery(entries: readonly string[]): Table {
  const { text, sayings } = split(entries);
  const finders = [undefined, learnModel(text)].map(
    (model) => new Anagrams(language.words(), { language: { ...language, model } }),
  );
  const fitting = sayings.filter(
    ({ sortedLetters: { length } }) => length >= FEWEST_LETTERS && length <= MOST_LETTERS,
  );
  const [tuning, reported] = [0, 1].map((half) => {
    const part = fitting.filter((_, at) => at % 2 === half);
    const [counts, learnt] = finders.map((finder) => within(TOP, ranksOf(part, finder)));
    const ratio = learnt.percent / counts.percent;
    return { ratio, cells: [String(part.length), counts.cell, learnt.cell, figure(ratio)] };
  });
  return {
    id: 'learning',
    columns: ['In the top 10', 'Sentences', 'By counts alone', 'With the learnt model', 'Ratio'],
    rows: [
      ['not used for tuning', ...reported.cells],
      ['used for tuning', ...tuning.cells],
    ],
    targets: [atLeast('sentences not used for tuning: ratio', reported.ratio, TARGET_RATIO)],
  };
}

function ranksOf(sayings: readonly Saying[], finder: Anagrams): number[] {
  return sayings.map(({ words, sortedLetters }) =>
    rankOf(words, finder.best(sortedLetters, { maxResults: TOP }), language.letters),
  );
}

function cost(text: string): Table {
  const [small, large] = [1, 10].map((megabytes) => {
    const path = scratch('learning.txt');
    writeFileSync(path, lengthened(text, megabytes * 1e6));
    const runs = Array.from({ length: RUNS }, () =>
      runIsolated<Measurement>(new URL('measure.js', import.meta.url), [path]),
    );
    rmSync(path);
    return (key: keyof Measurement): number => median(runs.map((each) => each[key]));
  });
  const row = (name: string, key: keyof Measurement, unit: number): string[] => [
    name,
    ...[small(key) / unit, large(key) / unit, large(key) / small(key)].map(figure),
  ];
  return {
    id: 'learning-cost',
    columns: ['`learnModel`', '1 MB', '10 MB', 'Ratio'],
    rows: [
      row('seconds', 'seconds', 1),
      row('peak MB of the process', 'peakBytes', 1e6),
      row('MB that the model keeps', 'retainedBytes', 1e6),
    ],
    targets: [
      atMost('seconds for 10 MB', large('seconds'), TARGET_SECONDS),
      atMost('seconds, ratio', large('seconds') / small('seconds'), TARGET_GROWTH),
    ],
  };
}

/** Plain copies would add no new words or pairs, so each has its alphabet shifted by one more. */
function lengthened(text: string, bytes: number): Uint8Array {
  const alphabet = 'abcdefghijklmnopqrstuvwxyz';
  const copies = Array.from({ length: Math.ceil(bytes / text.length) }, (_, shift) =>
    text.replace(/[a-z]/g, (letter) => alphabet[(alphabet.indexOf(letter) + shift) % 26]),
  );
  return Buffer.from(copies.join('\n\n')).subarray(0, bytes);
}
