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
  const [tag, tags] = [new RegExp(TAG), new RegExp(TAG, 'gm')];
  const sureTag = new RegExp(SURE_TAG);
  const sure = sample.find((entry) => sureTag.test(entry));
  // With one stem for all, as in token_NOUN and token_VERB, the ends are what the list is about.
  const stems = new Set(sample.map((entry) => entry.replace(tags, '')));
  if (sure !== undefined && most(sample, tag) && (stems.size > 1 || sample.length === 1)) {
    note(
      notice(
        'guessedLayout',
        say`read ${show(sure)} as ${show(sure.replace(tags, ''))} and its part of speech, and the other entries alike; ${KEEP_LINES}`,
      ),
    );
    return text.replace(tags, '');
  }

  const possibleTag = new RegExp(POSSIBLE_TAG, 'i');
  const doubtful = most(sample, possibleTag)
    ? sample.find((entry) => possibleTag.test(entry))
    : sure;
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
