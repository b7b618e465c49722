import { englishAnagrams } from '@x/anagrams/english';
import { rankOf, within } from '../ranking/rank.js';
import type { Table } from '../table.js';
import { atLeast } from '../targets.js';
import { readSayings } from './fortunes.js';

const BANDS = [
  [16, 20],
  [21, 25],
  [26, 32],
  [16, 32],
];
const TOP = 10;
const TARGET_PERCENT = 43;

/** How often `best` finds a sentence again from its sorted letters. */
export function run(): Table[] {
  const finder = englishAnagrams();
  const isIn =
    ([least, most]: number[]) =>
    ({ sortedLetters }: { sortedLetters: string }): boolean =>
      sortedLetters.length >= least && sortedLetters.length <= most;
  const results = readSayings()
    .filter(isIn(BANDS[BANDS.length - 1]))
    .map(({ words, sortedLetters }, index) => ({
      sortedLetters,
      isForTuning: index % 2 === 0,
      rank: rankOf(words, finder.best(sortedLetters, { maxResults: TOP })),
    }));
  const ranksOf = (band: number[], forTuning: boolean): number[] =>
    results
      .filter((result) => isIn(band)(result) && result.isForTuning === forTuning)
      .map(({ rank }) => rank);

  const rows = BANDS.map((band) => {
    const [heldOut, tuning] = [ranksOf(band, false), ranksOf(band, true)];
    const cells = [within(TOP, heldOut).cell, within(1, heldOut).cell, within(TOP, tuning).cell];
    return [band.join(' to '), String(heldOut.length), ...cells];
  });
  const { percent } = within(TOP, ranksOf(BANDS[BANDS.length - 1], false));
  return [
    {
      id: 'sayings',
      columns: ['Letters', 'Sentences', 'In the top 10', 'First', 'Tuning half: in the top 10'],
      rows,
      targets: [atLeast('sentences not used for tuning: % in the top 10', percent, TARGET_PERCENT)],
    },
  ];
}
