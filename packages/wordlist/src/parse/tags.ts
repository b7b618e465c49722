// Corpora join a part of speech to each word. Names in code look much the same, and must stay whole.
import { show } from '../arguments.js';
import { KEEP_LINES, say } from './message.js';
import { type Note, notice } from './notice.js';
import { most, sampleEntries } from './text.js';

/** Nouns, verbs, adjectives and adverbs, in Universal Dependencies, Penn, Brown, CLAWS and STTS. */
const OPEN_CLASS = String.raw`NOUN|PROPN|VERB|AD[JV][AD]?|NN[PS12]{0,2}\$?|NP[012]|V[BDHV][BDGINPZ0]|VB|V[AMV](?:FIN|INF|PP)|JJ[RST]?|RB[RS]?|AJ[0CS]|AV0`;
/** Alone, these could as well be the end of en_IN or pos_X. */
const OTHER_CLASS = String.raw`PRON|DET|ADP|AUX|NUM|[CS]?CONJ|PA?RT|INTJ|PUNCT|SYM|X|C[CDS]|[PW]?DT|EX|FW|IN|MD|POS|PRP\$?|RP|TO|UH|WP\$?|WRB|AT[01]?|CJ[CST]|DT0|PNP|PRF|VM0|ART|APPR|KON|NE`;
/** WordNet's bird.n.01 and bird#n#1. */
const SENSE = String.raw`\.[nvasr]\.\d\d|#[nvasr]#\d+`;

// As strings, these are not compiled for a list that has no use for them.
const TAG = String.raw`(?<=\S)(?:[_/](?:${OPEN_CLASS}|${OTHER_CLASS})|${SENSE})(?= |$)`;
/** On a word in small letters, which POS_NOUN is not. */
const SURE_TAG = String.raw`[^\sA-Z\d_](?:[_/](?:${OPEN_CLASS})|${SENSE})(?= |$)`;
/** Such as bird_n, bird-n and is_noun. */
const POSSIBLE_TAG = String.raw`\S[_.#-](?:[nvj]|nn|vb|jj|adj|adv|noun|verb|adjective|adverb|det|pron|adp|prep|conj)$`;

/** The entries without their parts of speech, if most surely have one. Notes any that may. */
export function withoutTags(text: string, note: Note): string {
  const sample = sampleEntries(text);
  if (!sample.some((entry) => /[_/.#-]/.test(entry))) return text;
  const sure = findMatch(sample, SURE_TAG);
  if (sure !== undefined && areTagged(sample)) {
    note(
      notice(
        'guessedLayout',
        say`read ${show(sure)} as ${show(cutTags(sure))} and its part of speech, and the other entries alike; ${KEEP_LINES}`,
      ),
    );
    return cutTags(text);
  }

  const possibleTag = new RegExp(POSSIBLE_TAG, 'i');
  const doubtful = most(sample, possibleTag) ? findMatch(sample, possibleTag) : sure;
  if (doubtful !== undefined) {
    note(
      notice(
        'notWords',
        `kept ${show(doubtful)} and any like it whole; if that is a word and its part of speech, remove the tags`,
      ),
    );
  }
  return text;
}

/** Whether most of these entries surely have a part of speech. */
export function areTagged(sample: string[]): boolean {
  // With one stem for all, as in token_NOUN and token_VERB, the ends are what the list is about.
  const isVaried = sample.length === 1 || new Set(sample.map(cutTags)).size > 1;
  return isVaried && most(sample, new RegExp(TAG)) && findMatch(sample, SURE_TAG) !== undefined;
}

function cutTags(text: string): string {
  return text.replace(new RegExp(TAG, 'gm'), '');
}

function findMatch(sample: string[], pattern: string | RegExp): string | undefined {
  return sample.find((entry) => entry.search(pattern) >= 0);
}
