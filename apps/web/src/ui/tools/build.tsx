import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { areOffersWanted, offers, offersShown } from '../../client/offers.js';
import { search } from '../../client/search.js';
import { theme } from '../../client/theme.js';
import {
  ban,
  banTyped,
  isFinished,
  keepTyped,
  keepWord,
  rack,
  unban,
} from '../../state/builder.js';
import { field } from '../../state/store.js';
import { quoted } from '../../wording.js';
import { AS_TYPED } from '../common/fields.js';
import { passFocusTo } from '../common/focus.js';
import { Failure, Problem } from '../common/problem.js';
import { useRovingFocus } from '../common/roving-focus.js';
import { useMore } from '../common/use-more.js';
import { useRefusal } from '../common/use-refusal.js';

const banned = field('banned');
/** It outlives the panel, which closes when another tool opens. */
const draft = signal('');

export function Build(): VNode {
  return (
    <>
      <OwnWord />
      <Offers />
      <BannedWords />
    </>
  );
}

function OwnWord(): VNode {
  const word = draft.value;
  const [refusal, setRefusal] = useRefusal(word, String(rack.value.free), rack.value.blanksLeft);
  const apply = (action: typeof keepTyped): void => {
    const reason = action(word);
    setRefusal(reason);
    if (reason === undefined) draft.value = '';
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        apply(keepTyped);
      }}
    >
      <div class="own-word">
        <label class="field">
          A word of your own
          <input
            dir="auto"
            placeholder="Or several, as a clause"
            {...AS_TYPED}
            value={word}
            onInput={({ currentTarget }) => {
              draft.value = currentTarget.value;
            }}
          />
        </label>
        <button type="submit">Keep</button>
        <button type="button" onClick={() => apply(banTyped)}>
          Ban
        </button>
      </div>
      {refusal && <Problem>{refusal}</Problem>}
    </form>
  );
}

function Offers(): VNode {
  useEffect(() => {
    areOffersWanted.value = true;
    return () => {
      areOffersWanted.value = false;
    };
  }, []);
  const roving = useRovingFocus<HTMLDivElement>();
  const { value, problem, isPending } = offers.outcome.value;
  const { words = [], isOnTheme = false } = value ?? {};
  const shown = words.slice(0, offersShown.size.value);
  const showMore = useMore(roving.ref, shown.length, offersShown.showMore);
  return (
    <div class="offers">
      <Failure of={offers} lead="No words can be offered." />
      {!problem && <p class="hint">{describeOffers(words.length, isPending, isOnTheme)}</p>}
      <div
        class="chips"
        role="toolbar"
        aria-label="Offered words"
        aria-busy={isPending}
        {...roving}
      >
        {/* Words that were offered for other tiles may no longer lead anywhere. */}
        {shown.map((word) => (
          <span key={word} class="chip">
            <button
              type="button"
              aria-label={`Keep ${word}`}
              aria-disabled={isPending}
              onClick={(click) => isPending || keepOffered(word, click)}
            >
              <bdi>{word}</bdi>
            </button>
            <button
              type="button"
              class="icon ban"
              aria-label={`Ban ${word}`}
              title="Ban"
              aria-disabled={isPending}
              onClick={() => isPending || ban([word])}
            />
          </span>
        ))}
        {shown.length < words.length && (
          <button type="button" class="quiet" onClick={showMore}>
            More words
          </button>
        )}
      </div>
    </div>
  );
}

function keepOffered(word: string, { detail }: MouseEvent): void {
  keepWord(word);
  if (isFinished.value) passFocusTo('.line .primary');
  // On a phone, the tiles may be above the screen by now. The keyboard's clicks have no count, and its focus must stay in view.
  if (detail > 0) document.querySelector('.rack')?.scrollIntoView({ block: 'nearest' });
}

function describeOffers(count: number, isPending: boolean, isOnTheme: boolean): string {
  if (count > 0) {
    const order =
      isOnTheme && theme.value ? ` The closest to ${quoted(theme.value)} come first.` : '';
    return `Each word here leads to an anagram.${order} Choose one to keep it, or the sign beside it to ban it.`;
  }
  if (isPending) return 'Looking for words…';
  if (search.value === undefined) return 'Words that you can build with will appear here.';
  return isFinished.value
    ? 'Nothing is left to build.'
    : 'No word can finish an anagram from here.';
}

function BannedWords(): VNode {
  const roving = useRovingFocus<HTMLDivElement>();
  return (
    <div class="banned">
      {banned.value.length > 0 && <p class="hint">Banned. Choose one to allow it again.</p>}
      <div class="chips" role="toolbar" aria-label="Banned words" {...roving}>
        {banned.value.map((word) => (
          <span key={word} class="chip">
            <button type="button" aria-label={`Allow ${word}`} onClick={() => unban(word)}>
              <bdi>{word}</bdi>
            </button>
          </span>
        ))}
      </div>
    </div>
  );
}
