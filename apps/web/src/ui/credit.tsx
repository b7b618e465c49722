import { PAGE_TEXTS } from '@x/languages';
import type { VNode } from 'preact';
import { language } from '../state/store.js';

/** Each match is plain text, or else the text and the address of a link. */
const PART = /\[(.+?)\]\((.+?)\)|.[^[]*/g;

/** Where the words of the language in use come from. */
export function Credit(): VNode {
  const { credit = '' } = PAGE_TEXTS[language.value];
  const parts = Array.from(credit.matchAll(PART), ([plain, text, address]) =>
    address ? (
      <a key={address} href={address}>
        {text}
      </a>
    ) : (
      plain
    ),
  );
  return (
    <p>
      {parts} <a href="notices.txt">Licences</a>
    </p>
  );
}
