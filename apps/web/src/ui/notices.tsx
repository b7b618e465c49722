import { PAGE_TEXTS } from '@x/languages';
import type { VNode } from 'preact';
import { downloads, fetchAll, model, triples } from '../client/downloads.js';
import { lastRead } from '../client/own-file.js';
import { change, field, language, unreadParts } from '../state/store.js';
import { Problem } from './common/problem.js';

const MOST_SHOWN = 60;
const wantsOwnFile = field('ownFile');

/** What is wrong with the page as a whole. */
export function Notices(): VNode {
  const failed = downloads.value.find(({ problem }) => problem.value);
  const name = PAGE_TEXTS[language.value].englishName;
  const unread = unreadParts.value.join(', ');
  const dismiss = (): void => {
    unreadParts.value = [];
  };
  return (
    <div class="notices">
      {failed && (
        <Problem action="Try again" onAction={fetchAll}>
          The {failed.name} could not be downloaded: {failed.problem.value}.
          {(failed === model || failed === triples) &&
            ' Until it is, the best anagrams may not come first.'}
        </Problem>
      )}
      {unreadParts.value.length > 0 && (
        <Problem action="Dismiss" onAction={dismiss}>
          Part of this address could not be read, and was left out: {unread.slice(0, MOST_SHOWN)}
          {unread.length > MOST_SHOWN && '…'}
        </Problem>
      )}
      {wantsOwnFile.value && !lastRead.value && (
        <Problem action={`Use ${name}`} onAction={() => change({ ownFile: false })}>
          This link was made with a word file, and links do not include files. Until you add it
          under “Words”, the {name} list is used.
        </Problem>
      )}
    </div>
  );
}

export function DownloadStatus(): VNode | null {
  const [engine, ...data] = downloads.value;
  const next = downloads.value.find(({ content }) => !content.value);
  if (!next || downloads.value.some(({ problem }) => problem.value)) return null;
  const received = data.reduce((sum, each) => sum + each.received.value, 0);
  const size = data.reduce((sum, each) => sum + (each.size ?? 0), 0);
  return (
    <label class="download">
      Loading the {next.name}
      <progress max={size} value={next === engine ? undefined : received} />
    </label>
  );
}
