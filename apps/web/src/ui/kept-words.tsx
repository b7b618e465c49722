import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { move, putBack, rack } from '../state/builder.js';
import { useRovingFocus } from './common/roving-focus.js';
import { Definable } from './definition.js';

/** The kept words in order. Dragging moves one, and so do its buttons. */
export function KeptWords(): VNode {
  const { kept } = rack.value;
  const dragged = useRef<number | undefined>(undefined);
  const roving = useRovingFocus<HTMLDivElement>();
  const times = new Map<string, number>();
  const keyOf = (word: string): string => {
    times.set(word, (times.get(word) ?? 0) + 1);
    return `${times.get(word)} ${word}`;
  };
  const dragging = (at: number) => ({
    draggable: true,
    onDragStart(event: DragEvent): void {
      dragged.current = at;
      event.dataTransfer?.setData('text/plain', kept[at].text);
    },
    onDragOver(event: DragEvent): void {
      if (dragged.current !== undefined) event.preventDefault();
    },
    onDrop(event: DragEvent): void {
      event.preventDefault();
      move(dragged.current ?? at, at);
    },
    onDragEnd(): void {
      dragged.current = undefined;
    },
  });
  const moveButton = (at: number, way: 'earlier' | 'later'): VNode | null => {
    if (kept.length < 2) return null;
    const to = way === 'earlier' ? at - 1 : at + 1;
    return (
      <button
        type="button"
        class={`icon ${way}`}
        aria-label={`Move ${kept[at].text} ${way}`}
        aria-disabled={kept[to] === undefined}
        onClick={() => move(at, to)}
      />
    );
  };
  return (
    <div class="chips kept" role="toolbar" aria-label="Kept words" {...roving}>
      {kept.map(({ text: word, isClause, missing }, at) => (
        <span
          key={keyOf(word)}
          class={missing.length > 0 ? 'chip misfit' : 'chip'}
          {...dragging(at)}
        >
          {moveButton(at, 'earlier')}
          {isClause ? (
            <span class="word">
              <bdi>{word}</bdi>
            </span>
          ) : (
            <Definable text={word} class="word">
              <bdi>{word}</bdi>
            </Definable>
          )}
          {moveButton(at, 'later')}
          <button
            type="button"
            class="icon remove"
            aria-label={`Put back ${word}`}
            title="Put back"
            onClick={() => putBack(at)}
          />
        </span>
      ))}
    </div>
  );
}
