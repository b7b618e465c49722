// The words that a state asks for.
import type { Job, Search, Words } from '../engine/protocol.js';
import { rulesOf } from '../letters.js';
import type { State } from '../state/state.js';
import { lastRead } from './file-reading.js';
import { essentialsOf } from './network/downloads.js';
import { LISTS, model, triples } from './network/files.js';

const RAREST_LEVEL = 70;

/** Nothing until they, and the engine, have arrived. */
export function wordsOf(state: State): Words | undefined {
  const { lang, keepLetters, rare, ownFile, addFile } = state;
  const own = ownFile ? lastRead.value.map(({ list }) => list) : [];
  const isReplaced = own.length > 0 && !addFile;
  const needed = essentialsOf(lang, rare).slice(0, isReplaced ? 1 : undefined);
  if (!needed.every(({ content }) => content.value)) return undefined;
  const bundled = isReplaced ? undefined : bundledWords(state);
  return { lang, letters: rulesOf(lang, keepLetters), bundled, own };
}

function bundledWords({ lang, names, rare }: State): Words['bundled'] {
  const lists = LISTS[lang];
  if (lists === undefined) return { english: { names, level: rare ? RAREST_LEVEL : undefined } };
  const elisions = (rare && lists.rareElisions) || lists.elisions;
  return {
    files: {
      common: lists.common.content.value as Blob,
      rare: rare ? lists.rare?.content.value : undefined,
      elisions: elisions?.content.value,
    },
  };
}

export function isRankedByModel({ bundled }: Words): boolean {
  return bundled !== undefined && 'english' in bundled;
}

/** A search with as much of the language model as has arrived. */
export function withModel(wanted: Search): Job {
  if (!isRankedByModel(wanted.words)) return wanted;
  return { ...wanted, model: model.content.value, triples: triples.content.value };
}
