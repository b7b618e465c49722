// The engine's side of every call for anagrams.
import { type Anagrams, type Notice, type Query, SearchLimitError } from '@x/anagrams';
import { isRevoked, type Ticket } from '../ticket.js';
import { Cursor } from './cursor.js';
import { describeNotice, explain, type Work } from './explain.js';
import { exportFile } from './export-file.js';
import type { Finders } from './finders.js';
import { LastResult } from './last-result.js';
import type {
  ExportedFile,
  ExportRequest,
  Found,
  Job,
  ModelFiles,
  Ranked,
  Total,
  Words,
} from './protocol.js';
import { readFile } from './read-file.js';
import { serve } from './serve.js';

/** In milliseconds: when a search that someone only waits for is given up, and one that only gives a hint. */
const TIMEOUT = 60_000;
const HINT_TIMEOUT = 3000;
/** In milliseconds. To ask whether a search is still wanted takes a few. */
const CHECK_INTERVAL = 40;

let finders: Finders;
let loadModel: ((files: ModelFiles) => Promise<void>) | undefined;
/** The call that is running, which may be carrying on a listing that an earlier one began. */
let call: { ticket: Ticket; deadline: number };
const cursors = new LastResult<Cursor>();

function stopIfUnwanted({ elapsed }: { elapsed: number }): void {
  if (elapsed >= CHECK_INTERVAL && isRevoked(call.ticket)) throw new Error('cancelled');
  if (performance.now() > call.deadline) throw new SearchLimitError('timeout', 'past the deadline');
}

interface Limit<Result> {
  work: Work;
  timeout?: number;
  /** What to give if the engine refuses, in place of an error. */
  refused?: (reason: string) => Result;
}

async function run<Result>(
  job: Job,
  ticket: Ticket,
  { work, timeout = TIMEOUT, refused }: Limit<Result>,
  task: (finder: Anagrams, query: Query) => Result | Promise<Result>,
): Promise<Result> {
  await loadModel?.(job);
  const finder = await finders.for(job.words);
  call = { ticket, deadline: performance.now() + timeout };
  const query = { ...job.query, onProgress: stopIfUnwanted, progressInterval: CHECK_INTERVAL };
  try {
    return await task(finder, query);
  } catch (error) {
    if (!(error instanceof SearchLimitError)) throw error;
    if (refused) return refused(explain(error, work));
    throw new Error(explain(error, work));
  }
}

/** With no anagram on the theme, the best of the others are of more use than none. */
function rank(finder: Anagrams, job: Job, query: Query): Ranked {
  const notices: Notice[] = [];
  const best = finder.best(job.phrase, { ...query, onNotice: (notice) => notices.push(notice) });
  if (best.length === 0 && query.prefer) return rank(finder, job, { ...query, prefer: undefined });
  return {
    anagrams: best.map(({ words }) => job.handMade ?? words),
    notes: notices.filter(({ code }) => code !== 'unlistedPreferences').map(describeNotice),
    isOnTheme: query.prefer !== undefined,
  };
}

const FINDING = { work: 'finding' } as const;

const engine = {
  /** Opening a large list cannot be interrupted, so it is a call of its own. */
  async open(words: Words): Promise<void> {
    await finders.open(words);
  },

  best: (job: Job, maxResults: number, ticket: Ticket): Promise<Ranked> =>
    run(job, ticket, FINDING, (finder, query) => rank(finder, job, { ...query, maxResults })),

  page: (job: Job, start: bigint, size: number, ticket: Ticket): Promise<Found> =>
    run(job, ticket, { work: start > 0n ? 'jumping' : 'finding' }, async (finder, query) => {
      const cursor = await cursors.get(job, () => new Cursor(finder, job, query));
      return cursor.read(start, size);
    }),

  count: (job: Job, ticket: Ticket): Promise<Total> =>
    run<Total>(
      job,
      ticket,
      { work: 'counting', refused: (refusal) => ({ refusal }) },
      (finder, query) => ({
        count: finder.count(job.phrase, query),
      }),
    ),

  /** Any two anagrams, if they are quick to find. */
  sample: (job: Job, ticket: Ticket): Promise<string[][]> =>
    run<string[][]>(
      job,
      ticket,
      { ...FINDING, timeout: HINT_TIMEOUT, refused: () => [] },
      (finder, query) => finder.anagrams(job.phrase, { ...query, maxResults: 2 }),
    ),

  /** The words that fit the letters, whether or not any anagram has them. */
  fittingWords: (job: Job, ticket: Ticket): Promise<string[]> =>
    run(job, ticket, FINDING, (finder, query) => finder.words(job.phrase, query)),

  /** Words that are in some anagram: the first of `among`, or else the commonest. */
  usableWords: (
    job: Job,
    { among, maxResults }: { among?: string[]; maxResults: number },
    ticket: Ticket,
  ): Promise<string[]> =>
    run(job, ticket, FINDING, (finder, query) =>
      finder.words(job.phrase, {
        ...query,
        strict: true,
        among,
        commonestFirst: !among,
        maxResults,
      }),
    ),

  /** It has no time limit, since it can be cancelled and nothing waits for it. */
  export: (job: Job, request: ExportRequest, ticket: Ticket): Promise<ExportedFile> =>
    run(job, ticket, { ...FINDING, timeout: Infinity }, (finder, query) => {
      const oneMore = request.cap + 1;
      const { anagrams } = request.isRanked
        ? rank(finder, job, { ...query, maxResults: oneMore })
        : new Cursor(finder, job, query).read(request.start, oneMore);
      return exportFile(anagrams, job, request);
    }),

  readFile,
};

export type Engine = typeof engine;

/** Answers the page's calls, with what a worker's script has. */
export function serveAnagrams(ownFinders: Finders, ownLoadModel?: typeof loadModel): void {
  finders = ownFinders;
  loadModel = ownLoadModel;
  serve(engine);
}
