// Every file that the page may fetch, by what needs it.
import dataFiles from 'virtual:data-files';
import { LANGUAGE_CODES, type LanguageCode, PAGE_TEXTS } from '@x/languages';
import type { ThesaurusFiles } from '../../engine/protocol.js';
import bareEngineUrl from '../../engine/scripts/worker-bare.ts?worker&url';
import bareSolverUrl from '../../engine/scripts/worker-clues-bare.ts?worker&url';
import englishSolverUrl from '../../engine/scripts/worker-clues-en.ts?worker&url';
import englishEngineUrl from '../../engine/scripts/worker-en.ts?worker&url';
import referenceUrl from '../../engine/scripts/worker-reference.ts?worker&url';
import { Download } from './download.js';

export const ALL_DOWNLOADS: Download[] = [];

function listed(name: string, file: { url: string; size?: number }): Download {
  const download = new Download(name, file);
  ALL_DOWNLOADS.push(download);
  return download;
}

const englishEngine = listed('word list', { url: englishEngineUrl });
const bareEngine = listed('search engine', { url: bareEngineUrl });
const englishSolver = listed('clue solver', { url: englishSolverUrl });
const bareSolver = listed('clue solver', { url: bareSolverUrl });
export const referenceScript = listed('look-up code', { url: referenceUrl });

export const model = listed('language model', dataFiles.model);
export const triples = listed('language model', dataFiles.triples);
export const personalNames = listed('lists of names', dataFiles.names);

/** The scripts for English hold its word lists. */
export function engineFor(lang: LanguageCode): Download {
  return lang === 'en' ? englishEngine : bareEngine;
}

export function solverFor(lang: LanguageCode): Download {
  return lang === 'en' ? englishSolver : bareSolver;
}

export interface ListDownloads {
  common: Download;
  elisions?: Download;
  rare?: Download;
  rareElisions?: Download;
}

/** English has none. */
export const LISTS: Partial<Record<LanguageCode, ListDownloads>> = {};
for (const code of LANGUAGE_CODES.filter((each) => each !== 'en')) {
  const name = `${PAGE_TEXTS[code].englishName} word list`;
  const part = (ending: string, shown: string): Download | undefined => {
    const file = dataFiles[`words-${code}${ending}`];
    return file && listed(shown, file);
  };
  LISTS[code] = {
    common: listed(name, dataFiles[`words-${code}`]),
    elisions: part('-elisions', name),
    rare: part('-rare', `larger ${name}`),
    rareElisions: part('-rare-elisions', `larger ${name}`),
  };
}

const THESAURUS = {
  lexicon: listed('thesaurus', dataFiles['thesaurus-lexicon']),
  graph: listed('thesaurus', dataFiles['thesaurus-graph']),
  definitions: listed('definitions', dataFiles['thesaurus-definitions']),
  phrases: listed('list of phrases', dataFiles['thesaurus-phrases']),
  inflections: listed('list of phrases', dataFiles['thesaurus-inflections']),
};
const { lexicon, graph, definitions, phrases, inflections } = THESAURUS;

export const FOR_THEMES: readonly Download[] = [referenceScript, lexicon, graph];
export const FOR_DEFINITIONS: readonly Download[] = [referenceScript, lexicon, definitions];
export const FOR_PSEUDONYMS: readonly Download[] = [referenceScript, personalNames];

/** Squares with no clue are filled without meaning. */
export function forAnswers(lang: LanguageCode, hasClue: boolean): readonly Download[] {
  if (lang !== 'en') return [bareSolver];
  return [englishSolver, phrases, inflections, ...(hasClue ? [lexicon, graph] : [])];
}

/** Those parts of the thesaurus that are among some downloads. */
export function thesaurusIn(downloads: readonly Download[]): ThesaurusFiles {
  const parts = Object.entries(THESAURUS).filter(([, part]) => downloads.includes(part));
  return Object.fromEntries(parts.map(([name, { content }]) => [name, content.peek()]));
}
