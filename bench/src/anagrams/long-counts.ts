import { figure } from '../figure.js';
import { runOnce, timeInTurns, wordkit } from '../processes.js';
import type { Table } from '../table.js';
import { atMost } from '../targets.js';

const MOZART = 'Wolfgang Amadeus Mozart plays the piano';
const DEFAULT_MEGABYTES = 2 ** 30 / 1e6;

const CASES = [
  ['President Barack Hussein Obama'],
  ['Ada Hyacinth Melton-Houghton Baker', '--max-words', '4'],
  [MOZART],
];

/** Counts on the bundled list that take long enough for one run to tell. */
export function longCounts(): Table {
  const runs = CASES.map(([phrase, ...flags]) => ({
    phrase,
    flags,
    ...runOnce(wordkit('anagram', '--count', ...flags, phrase)),
  }));
  return {
    id: 'anagram-counts',
    columns: ['`--count`, bundled list', 'Letters', 'Anagrams', 'Seconds', 'Peak MB'],
    rows: runs.map(({ phrase, flags, output, seconds, megabytes }) => [
      flags.length > 0 ? `${phrase}, \`${flags.join(' ')}\`` : phrase,
      String(phrase.replace(/\W/g, '').length),
      BigInt(output).toLocaleString('en-US'),
      figure(seconds),
      figure(megabytes),
    ]),
    targets: runs
      .filter(({ phrase }) => phrase === MOZART)
      .flatMap(({ seconds, megabytes }) => [
        atMost('--count Mozart: seconds', seconds, 60),
        atMost('--count Mozart: peak MB', megabytes, Math.floor(DEFAULT_MEGABYTES)),
      ]),
  };
}

/** What a limit on words adds to a count. */
export function limitedCount(): Table {
  const phrase = 'President Barack Hussein Obama';
  const [plain, limited] = timeInTurns(
    [[], ['--max-words', '5']].map((flags) => wordkit('anagram', '--count', ...flags, phrase)),
    5,
  );
  return {
    id: 'anagram-limited-count',
    columns: ['`--count`', 'No filter, s', '`--max-words 5`, s', 'Ratio'],
    rows: [[phrase, ...[plain, limited, limited / plain].map(figure)]],
    targets: [atMost('--max-words 5: times the count without it', limited / plain, 5)],
  };
}
