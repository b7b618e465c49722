import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { save } from '../../client/save.js';
import { keepOnly } from '../../state/builder.js';
import { field, link, unpick } from '../../state/store.js';
import { messageOf } from '../../wording.js';
import { CopyButton } from '../common/copy-button.js';
import { passFocusTo } from '../common/focus.js';
import { Problem } from '../common/problem.js';
import { Movement } from './movement.js';
import { drawPicture } from './picture.js';

const LONGEST_HEADLINE = 100;
const picked = field('pick');
const phrase = field('phrase');

/** Shows the anagram that was picked, over the rest of the page. */
export function Stage(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const isOpen = picked.value.length > 0;
  // Building the stage, opening it and moving its tiles each have a frame, so that none is long.
  useEffect(() => (isOpen ? dialog.current?.showModal() : undefined), [isOpen]);
  useLayoutEffect(() => (isOpen ? undefined : dialog.current?.close()), [isOpen]);
  return (
    <dialog ref={dialog} class="stage" aria-labelledby="picked" closedby="any" onClose={unpick}>
      {isOpen && <Picked words={picked.value} />}
    </dialog>
  );
}

function Picked({ words }: { words: readonly string[] }): VNode {
  const [plays, setPlays] = useState(0);
  const [problem, setProblem] = useState<string | undefined>(undefined);
  const anagram = words.join(' ');

  const edit = (): void => {
    keepOnly(words);
    passFocusTo('.kept button');
  };
  const savePicture = (): Promise<void> =>
    drawPicture(phrase.value, anagram).then(
      (picture) => save(picture, phrase.value, 'anagram.png'),
      (error) => setProblem(messageOf(error)),
    );
  return (
    <>
      <button type="button" class="icon remove close" aria-label="Close" onClick={unpick} />
      <Movement key={plays} phrase={phrase.value} anagram={anagram} />
      <h2 id="picked" class={anagram.length > LONGEST_HEADLINE ? 'long' : undefined} dir="auto">
        {anagram}
      </h2>
      <div class="actions">
        <CopyButton label="Copy" text={() => anagram} />
        <CopyButton label="Copy link" text={link} />
        <button type="button" onClick={savePicture}>
          Save picture
        </button>
        <button type="button" onClick={edit}>
          Edit by hand
        </button>
        <button type="button" class="replay" onClick={() => setPlays(plays + 1)}>
          Play again
        </button>
      </div>
      {problem && <Problem>{problem}</Problem>}
    </>
  );
}
