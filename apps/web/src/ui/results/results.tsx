import { computed } from '@preact/signals';
import type { VNode } from 'preact';
import { listing } from '../../client/listing.js';
import { search, searchCaveats, searchMistake } from '../../client/search.js';
import { wantsAnswers } from '../../state/clue.js';
import { field, state } from '../../state/store.js';
import { AnswerList } from './answer-list.js';
import { BestList } from './best-list.js';
import { FullList } from './full-list.js';
import { PseudonymList } from './pseudonym-list.js';
import { NoSearch, Notes, WordSource } from './remarks.js';
import { Total, TotalProblem } from './total.js';
import { Views } from './views.js';

const view = field('view');
const isSolving = computed(() => wantsAnswers(state.value));

export function Results(): VNode {
  return (
    <section id="results" class="results" aria-label="Results" tabIndex={-1}>
      <h2 class="unseen">Results</h2>
      {isSolving.value ? <AnswerList /> : <Anagrams />}
    </section>
  );
}

function Anagrams(): VNode {
  if (search.value === undefined) return <NoSearch mistake={searchMistake.value} />;
  return (
    <>
      <div class="results-head">
        <Total />
        <Views />
      </div>
      {view.value === 'pseudonyms' ? (
        <PseudonymList />
      ) : (
        <>
          <TotalProblem />
          <WordSource />
          <Notes notes={searchCaveats.value} />
          {listing.value ? <FullList listing={listing.value} /> : <BestList />}
        </>
      )}
    </>
  );
}
