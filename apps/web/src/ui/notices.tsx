import { type LanguageCode, PAGE_TEXTS } from '@x/languages';
import type { VNode } from 'preact';
import { lastRead } from '../client/file-reading.js';
import type { Download } from '../client/network/download.js';
import { essentials, failedDownload, fetchAll } from '../client/network/downloads.js';
import { storedLanguages } from '../client/network/offline.js';
import { change, field, language, unreadParts } from '../state/store.js';
import { listOf } from '../wording.js';
import { Problem, tryAgain } from './common/problem.js';
import { chooseLanguage } from './language.js';

const MOST_SHOWN = 60;
const wantsOwnFile = field('ownFile');

const nameOf = (lang: LanguageCode): string => PAGE_TEXTS[lang].englishName;

/** What is wrong with the page as a whole. */
export function Notices(): VNode {
  const name = nameOf(language.value);
  const unread = unreadParts.value.join(', ');
  const dismiss = (): void => {
    unreadParts.value = [];
  };
  return (
    <div class="notices">
      {failedDownload.value && <FailedDownload download={failedDownload.value} />}
      {unreadParts.value.length > 0 && (
        <Problem remedies={[{ label: 'Dismiss', act: dismiss }]}>
          Part of this address could not be read, and was left out: {unread.slice(0, MOST_SHOWN)}
          {unread.length > MOST_SHOWN && '…'}
        </Problem>
      )}
      {wantsOwnFile.value && lastRead.value.length === 0 && (
        <Problem
          remedies={[
            { label: `Use ${name}`, act: () => change({ ownFile: false, addFile: false }) },
          ]}
        >
          This link was made with a word file, and links do not include files. Until you add it
          under “Words”, the {name} list is used.
        </Problem>
      )}
    </div>
  );
}

function FailedDownload({ download }: { download: Download }): VNode {
  const isEssential = essentials.value.includes(download);
  const others = (isEssential && storedLanguages.outcome.value.value) || [];
  const switches = others.map((lang) => ({
    label: `Use ${nameOf(lang)}`,
    act: () => chooseLanguage(lang),
  }));
  return (
    <Problem remedies={[tryAgain(fetchAll), ...switches]}>
      {download.error().message}
      {!isEssential && ' Until it is, the best anagrams may not come first.'}
      {others.length > 0 &&
        ` ${listOf(others.map(nameOf))} ${others.length === 1 ? 'works' : 'work'} with no network.`}
    </Problem>
  );
}
