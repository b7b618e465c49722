import { PAGE_TEXTS } from '@x/languages';
import type { ComponentChildren, VNode } from 'preact';
import { fileNames, isListReplaced } from '../client/file-reading.js';
import { offlineCopy, saveCopy } from '../client/network/offline.js';
import { language } from '../state/store.js';

/** Each match is plain text, or else the text and the address of a link. */
const PART = /\[(.+?)\]\((.+?)\)|.[^[]*/g;

export function Footer(): VNode {
  return (
    <footer>
      <p>
        Everything happens in your browser.
        {offlineCopy.value === 'saved' && ' This page now works offline.'}
        {offlineCopy.value === 'failed' && (
          <>
            {' The copy for use offline could not be saved. '}
            <button type="button" class="quiet" onClick={saveCopy}>
              Try saving again
            </button>
          </>
        )}
      </p>
      <Credit />
    </footer>
  );
}

/** Where the words in use come from. */
function Credit(): VNode {
  return (
    <p>
      {isListReplaced.value
        ? `Words from ${fileNames.value}.`
        : withLinks(PAGE_TEXTS[language.value].credit ?? '')}{' '}
      <a href="notices.txt">Licences</a>
    </p>
  );
}

function withLinks(credit: string): ComponentChildren {
  return Array.from(credit.matchAll(PART), ([plain, text, address]) =>
    address ? (
      <a key={address} href={address}>
        {text}
      </a>
    ) : (
      plain
    ),
  );
}
