import type { VNode } from 'preact';
import { DOWNLOADS, engine, fetchAll, model, triples } from '../client/downloads.js';
import { lastRead } from '../client/own-file.js';
import { change, field, unreadParts } from '../state/store.js';
import { Problem } from './common/problem.js';

const MOST_SHOWN = 60;
const wantsOwnFile = field('ownFile');

/** What is wrong with the page as a whole. */
export function Notices(): VNode {
  const failed = DOWNLOADS.find(({ problem }) => problem.value);
  const unread = unreadParts.value.join(', ');
  const dismiss = (): void => {
    unreadParts.value = [];
  };
  return (
    <div class="notices">
      {failed && (
        <Problem action="Try again" onAction={fetchAll}>
          The {failed.name} could not be downloaded: {failed.problem.value}.
          {failed !== engine && ' Until it is, the best anagrams may not come first.'}
        </Problem>
      )}
      {unreadParts.value.length > 0 && (
        <Problem action="Dismiss" onAction={dismiss}>
          Part of this address could not be read, and was left out: {unread.slice(0, MOST_SHOWN)}
          {unread.length > MOST_SHOWN && '…'}
        </Problem>
      )}
      {wantsOwnFile.value && !lastRead.value && (
        <Problem action="Use English" onAction={() => change({ ownFile: false })}>
          This link was made with a word file, and links do not include files. Until you add it
          under “Words”, the English list is used.
        </Problem>
      )}
    </div>
  );
}

export function DownloadStatus(): VNode | null {
  if (triples.content.value || DOWNLOADS.some(({ problem }) => problem.value)) return null;
  const received = model.received.value + triples.received.value;
  const size = (model.size ?? 0) + (triples.size ?? 0);
  const hasWords = engine.content.value !== undefined;
  return (
    <label class="download">
      Loading the {hasWords ? model.name : engine.name}
      <progress max={size} value={hasWords ? received : undefined} />
    </label>
  );
}
