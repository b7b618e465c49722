import { seeded } from '../judy.js';
import { words } from '../judy-strings/workloads.js';

const TERMS = 50_000;
const DOCUMENTS = 20_000;
const WORDS_A_DOCUMENT = 120;

/**
 * Calls back with each term of each document, the documents in order. Terms are drawn by Zipf's
 * law: that of rank r is r times as rare as the commonest.
 */
export function forEachPosting(visit: (term: string, document: number) => void): void {
  const random = seeded(TERMS);
  const all = words();
  const step = Math.floor(all.length / TERMS);
  for (let document = 0; document < DOCUMENTS; document++) {
    const ranks = Array.from({ length: WORDS_A_DOCUMENT }, () =>
      Math.floor((TERMS + 1) ** (random() / 2 ** 32)),
    );
    // A string of its own, so that a Map's key keeps no whole file alive.
    for (const rank of new Set(ranks)) visit(Buffer.from(all[rank * step]).toString(), document);
  }
}
