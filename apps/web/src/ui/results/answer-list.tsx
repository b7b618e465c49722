import type { VNode } from 'preact';
import { answerFiles, answers, answersShown, puzzle, puzzleMistake } from '../../client/answers.js';
import type { Puzzle } from '../../engine/protocol.js';
import { BUILD_SETTINGS, FILTER_SETTINGS, inForce, type Setting } from '../../state/settings.js';
import { state } from '../../state/store.js';
import { clearing } from '../common/clearing.js';
import { Loading } from '../common/loading.js';
import { Failure, Remedies } from '../common/problem.js';
import { Definable } from '../definition.js';
import { NoSearch, Notes, Unused, WordSource } from './remarks.js';
import { ShortList } from './short-list.js';

const UNUSED: readonly Setting[] = [
  'phrase',
  'about',
  ...BUILD_SETTINGS,
  ...FILTER_SETTINGS,
  'blanks',
  'spare',
  'oneWord',
];

/** The answers to a whole clue, or the words that fit some squares. */
export function AnswerList(): VNode {
  if (puzzle.value === undefined) return <NoSearch mistake={puzzleMistake.value} />;
  const { value: solved, isPending } = answers.outcome.value;
  const all = solved?.answers ?? [];
  const shown = all.slice(0, answersShown.size.value);
  const { lang } = puzzle.value.words;
  const hasFiles = answerFiles.value.every(({ content }) => content.value);
  return (
    <div class={isPending ? 'waiting' : undefined}>
      <p class="asked" dir="auto">
        {describe(puzzle.value)}
      </p>
      <Loading downloads={answerFiles.value} />
      <Failure of={answers} />
      <WordSource />
      <Unused settings={UNUSED} by="Answers" />
      {all.length === 0 && isPending && hasFiles && <p class="none hint">Solving…</p>}
      {all.length === 0 && !isPending && solved && <NoAnswers hasNotes={solved.notes.length > 0} />}
      <Notes notes={isPending ? [] : (solved?.notes ?? [])} />
      <ShortList
        label="Answers"
        rows={shown.map(({ answer, reason }) => (
          <Definable key={answer} text={answer} class="row">
            <bdi lang={lang}>{answer}</bdi>
            {reason && <small class="reason"> {reason}</small>}
          </Definable>
        ))}
        isBusy={isPending}
        more={
          (solved?.hasOthers || shown.length < all.length) && {
            label: solved?.hasOthers ? 'More answers, by meaning' : 'More answers',
            show: answersShown.showMore,
          }
        }
      />
    </div>
  );
}

/** It shows how the clue and the known letters were read. */
function describe({ text, squares }: Puzzle): string {
  const lengths = squares && `(${squares.map((word) => [...word].length)})`;
  const known = squares?.some((word) => /[^?]/.test(word)) && squares.join(' ').toUpperCase();
  return [text, lengths, known].filter(Boolean).join(' ');
}

function NoAnswers({ hasNotes }: { hasNotes: boolean }): VNode {
  const suspects = inForce(
    state.value,
    state.value.clue === '' ? ['ownFile'] : ['pattern', 'ownFile'],
  );
  return (
    <div class="none">
      <h2>No answers</h2>
      {!hasNotes && <p class="hint">No word or phrase in the list fits.</p>}
      <div class="remedies">
        <Remedies remedies={suspects.map((each) => clearing(each))} />
      </div>
    </div>
  );
}
