import type { ComponentChildren, VNode } from 'preact';
import { definition } from '../client/definition.js';
import { FOR_DEFINITIONS } from '../client/network/files.js';
import { closeOverlay, field, language, openOverlay } from '../state/store.js';
import { Loading } from './common/loading.js';
import { Overlay } from './common/overlay.js';
import { Failure } from './common/problem.js';

const OUTER_SIGNS = /^[^\p{L}\p{N}]+|[^\p{L}\p{M}\p{N}]+$/gu;
const word = field('define');

export function Definition(): VNode {
  return (
    <Overlay name="definition" isOpen={word.value !== ''} onClose={() => closeOverlay('define')}>
      <Senses />
    </Overlay>
  );
}

function Senses(): VNode {
  const { value, isPending } = definition.outcome.value;
  const senses = isPending ? undefined : value;
  return (
    <>
      <h2 id="definition-title">{word.value}</h2>
      <Loading downloads={FOR_DEFINITIONS} />
      <Failure of={definition} />
      <div role="status" aria-busy={isPending}>
        {senses?.length === 0 && (
          <p class="hint">
            The dictionary does not have it. It leaves out small words such as “the”, and most
            names.
          </p>
        )}
        <ol class="senses">
          {senses?.map(({ partOfSpeech, definition }) => (
            <li key={`${partOfSpeech} ${definition}`}>
              <i class="hint">{partOfSpeech}</i> {definition}
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}

interface DefinableProps {
  text: string;
  class?: string;
  children: ComponentChildren;
}

/** In English, a button that shows what some text means. */
export function Definable({ text, class: name, children }: DefinableProps): VNode {
  const bare = text.replace(OUTER_SIGNS, '');
  if (language.value !== 'en' || bare === '') return <span class={name}>{children}</span>;
  return (
    <button
      type="button"
      class={name}
      title="What it means"
      aria-haspopup="dialog"
      onClick={() => openOverlay('define', bare)}
    >
      {children}
    </button>
  );
}
