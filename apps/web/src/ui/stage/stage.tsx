import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { save } from '../../client/save.js';
import { describeChanges } from '../../letters.js';
import { keepOnly } from '../../state/builder.js';
import { closeOverlay, field, language, letterRules, link } from '../../state/store.js';
import { messageOf } from '../../wording.js';
import { CopyButton } from '../common/copy-button.js';
import { passFocusTo } from '../common/focus.js';
import { Overlay } from '../common/overlay.js';
import { Problem } from '../common/problem.js';
import { useRovingFocus } from '../common/roving-focus.js';
import { Definable } from '../definition.js';
import { Movement } from './movement.js';
import { drawPicture } from './picture.js';

const LONGEST_HEADLINE = 100;
const picked = field('pick');
const phrase = field('phrase');

/** Shows the anagram that was picked, over the rest of the page. */
export function Stage(): VNode {
  return (
    <Overlay name="stage" isOpen={picked.value.length > 0} onClose={() => closeOverlay('pick')}>
      <Picked words={picked.value} />
    </Overlay>
  );
}

function Picked({ words }: { words: readonly string[] }): VNode {
  const [plays, setPlays] = useState(0);
  const [problem, setProblem] = useState<string | undefined>(undefined);
  const anagram = words.join(' ');
  const changes = describeChanges(phrase.value, words, letterRules.value);

  const edit = (): void => {
    keepOnly(words);
    passFocusTo('.kept button');
  };
  const savePicture = (): Promise<void> =>
    drawPicture(phrase.value, anagram, changes).then(
      (picture) => save(picture, phrase.value, 'anagram.png'),
      (error) => setProblem(messageOf(error)),
    );
  return (
    <>
      <Movement key={plays} phrase={phrase.value} anagram={anagram} />
      <Headline anagram={anagram} />
      {changes && <p class="changes">{changes}</p>}
      {language.value === 'en' && <p class="hint">Choose a word to see what it means.</p>}
      <div class="actions">
        <CopyButton label="Copy" text={() => anagram} />
        <CopyButton label="Copy link" text={link} />
        <button type="button" onClick={savePicture}>
          Save picture
        </button>
        <button type="button" onClick={edit}>
          Edit by hand
        </button>
        <button type="button" class="replay" data-repeats onClick={() => setPlays(plays + 1)}>
          Play again
        </button>
      </div>
      {problem && <Problem>{problem}</Problem>}
    </>
  );
}

function Headline({ anagram }: { anagram: string }): VNode {
  const roving = useRovingFocus<HTMLHeadingElement>();
  return (
    <h2
      id="stage-title"
      class={anagram.length > LONGEST_HEADLINE ? 'long' : undefined}
      dir="auto"
      {...roving}
    >
      {anagram.split(' ').map((word, at) => [
        at > 0 && ' ',
        <Definable key={at} text={word}>
          {word}
        </Definable>,
      ])}
    </h2>
  );
}
