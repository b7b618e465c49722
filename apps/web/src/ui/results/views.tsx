import type { VNode } from 'preact';
import { VIEWS, type View } from '../../state/state.js';
import { change, field } from '../../state/store.js';

const LABELS: Record<View, string> = {
  best: 'Best',
  all: 'All',
  shuffled: 'Shuffled',
  pseudonyms: 'Pseudonyms',
};
const SEEDS = 1_000_000;
const view = field('view');

export function Views(): VNode {
  const show = (chosen: View): void =>
    change({ view: chosen, seed: chosen === 'shuffled' ? Math.floor(Math.random() * SEEDS) : 0 });
  return (
    <div class="views">
      {view.value === 'shuffled' && (
        <button type="button" class="quiet" data-repeats onClick={() => show('shuffled')}>
          Shuffle again
        </button>
      )}
      <div class="segments" role="radiogroup" aria-label="Order">
        {VIEWS.map((each) => (
          <label key={each}>
            <input
              type="radio"
              name="view"
              checked={each === view.value}
              onChange={() => show(each)}
            />
            {LABELS[each]}
          </label>
        ))}
      </div>
    </div>
  );
}
