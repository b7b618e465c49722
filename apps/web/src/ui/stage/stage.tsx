import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { save } from '../../client/save.js';
import { lettersOf, matchTiles, tilesOf } from '../../letters.js';
import { keepOnly, tiles } from '../../state/builder.js';
import { field, link, unpick } from '../../state/store.js';
import { messageOf } from '../../wording.js';
import { CopyButton } from '../common/copy-button.js';
import { Problem } from '../common/problem.js';
import { Tiles } from '../common/tiles.js';
import { moveTiles } from './move-tiles.js';
import { drawPicture } from './picture.js';

const picked = field('pick');
const phrase = field('phrase');

/** Shows the anagram that was picked, over the rest of the page. */
export function Stage(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const isOpen = picked.value.length > 0;
  useLayoutEffect(() => (isOpen ? dialog.current?.showModal() : dialog.current?.close()), [isOpen]);
  return (
    <dialog ref={dialog} class="stage" aria-labelledby="picked" closedby="any" onClose={unpick}>
      {isOpen && <Picked words={picked.value} />}
    </dialog>
  );
}

function Picked({ words }: { words: readonly string[] }): VNode {
  const from = useRef<HTMLDivElement>(null);
  const to = useRef<HTMLDivElement>(null);
  const [plays, setPlays] = useState(0);
  const [problem, setProblem] = useState<string | undefined>(undefined);
  const anagram = words.join(' ');
  const sources = matchTiles(tiles.value.flat(), lettersOf(anagram));
  const taken = new Set(sources);
  useEffect(
    () => (from.current && to.current ? moveTiles(from.current, to.current, sources) : undefined),
    [anagram, plays],
  );

  const savePicture = (): Promise<void> =>
    drawPicture(phrase.value, anagram).then(
      (picture) => save(picture, phrase.value, 'anagram.png'),
      (error) => setProblem(messageOf(error)),
    );
  return (
    <>
      <button type="button" class="icon remove close" aria-label="Close" onClick={unpick} />
      <div class="movement">
        <Tiles
          ref={from}
          words={tiles.value}
          isUsed={(place) => taken.has(place)}
          label={`${phrase.value} becomes`}
        />
        <Tiles key={anagram} ref={to} words={tilesOf(anagram)} label={anagram} />
      </div>
      <h2 id="picked" dir="auto">
        {anagram}
      </h2>
      <div class="actions">
        <CopyButton label="Copy" text={() => anagram} />
        <CopyButton label="Copy link" text={link} />
        <button type="button" onClick={savePicture}>
          Save picture
        </button>
        <button type="button" onClick={() => keepOnly(words)}>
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
