// Building an anagram by hand: the words that are kept and banned, and undoing that.
import { batch, computed, signal } from '@preact/signals';
import { cleanText } from '@x/anagrams';
import { hasLetters, lettersOf, tilesOf, wordsIn } from '../letters.js';
import { showLetters } from '../wording.js';
import { rackOf } from './rack.js';
import { type Choices, type Kept, MOST_LETTERS, type State } from './state.js';
import { change, field, letterRules, state, undoSteps } from './store.js';

/** Each entry of the history has its own copy of the steps. */
const MOST_UNDONE = 100;
const NO_LETTERS = 'Type a word that has letters.';
/** A comma or the like with no space after it, unless it is inside a number. */
const TIGHT_COMMA = /[,;](?=[^\s\d])/g;

const phrase = field('phrase');
const kept = field('kept');
const banned = field('banned');

export const letterCount = computed(() => lettersOf(phrase.value, letterRules.value).length);
export const tiles = computed(() =>
  letterCount.value > MOST_LETTERS ? [] : tilesOf(phrase.value, letterRules.value),
);
export const rack = computed(() => rackOf(state.value));
export const isFinished = computed(() => rack.value.isFinished);

export const canUndo = computed(() => undoSteps.value.length > 0);
const hasUndone = signal(false);
/** Stays true after the last undo, so that its button does not vanish with the focus. */
export const hasChosen = computed(() => canUndo.value || hasUndone.value);

/** Keeps text with spaces as a clause, and other text as words. It says why, if it cannot. */
export function keepTyped(typed: string): string | undefined {
  if (wordsIn(typed).length > 1) {
    const text = typed.trim().replace(TIGHT_COMMA, '$& ').replace(/\s+/g, ' ');
    return keep([{ text, isClause: true }]);
  }
  return keep(wordsIn(typed.replace(TIGHT_COMMA, ' ')).map(asWord));
}

export function keepWord(word: string): void {
  keep([asWord(word)]);
}

/** Keeps these words and no others. A clause among them stays one. */
export function keepOnly(words: readonly string[]): void {
  setKept(words.map((word) => kept.value.find(({ text }) => text === word) ?? asWord(word)));
}

/** Bans the words of a text, or says why it cannot. */
export function banTyped(typed: string): string | undefined {
  // Only a person's own list can have an entry with a space in it.
  const parts = typed.split(state.value.ownFile ? /[,;]/ : /[\s,;]/);
  const words = parts.map((part) => part.trim()).filter(hasLetters);
  if (words.length === 0) return NO_LETTERS;
  ban(words);
  return undefined;
}

export function ban(words: readonly string[]): void {
  const isBanned = sharesWordWith(words);
  choose({
    kept: kept.value.filter(({ text }) => !isBanned(text)),
    banned: [...banned.value.filter((word) => !isSame(word, words)), ...words],
  });
}

export function unban(word: string): void {
  choose({ banned: banned.value.filter((each) => !isSame(each, [word])) });
}

export function putBack(index: number): void {
  choose({ kept: kept.value.toSpliced(index, 1) });
}

export function move(from: number, to: number): void {
  if (to === from || to < 0 || to >= kept.value.length) return;
  choose({ kept: kept.value.toSpliced(from, 1).toSpliced(to, 0, kept.value[from]) });
}

export function startAgain(): void {
  choose({ kept: [], banned: [] });
}

export function undo(): void {
  const earlier = undoSteps.value.at(-1);
  if (earlier === undefined) return;
  batch(() => {
    hasUndone.value = true;
    change(earlier, { undo: undoSteps.value.slice(0, -1) });
  });
}

export function explainMisfit(word: string, missing: readonly string[]): string {
  const { blanksLeft } = rack.value;
  const help = blanksLeft > 0 ? ` Blanks can stand for only ${blanksLeft} of those.` : '';
  return `“${word}” does not fit the tiles left. Missing: ${showLetters(missing)}.${help}`;
}

function keep(added: readonly Kept[]): string | undefined {
  if (added.length === 0) return NO_LETTERS;
  const together = asWord(added.map(({ text }) => text).join(' '));
  const after = rackOf({ ...state.value, kept: [...kept.value, together] });
  const { missing } = after.kept[kept.value.length];
  if (missing.length > 0) return explainMisfit(together.text, missing);
  setKept([...kept.value, ...added]);
  return undefined;
}

function setKept(all: readonly Kept[]): void {
  const isKept = sharesWordWith(all.map(({ text }) => text));
  choose({ kept: all, banned: banned.value.filter((word) => !isKept(word)) });
}

/** A change that Undo takes back, if it changes the kept or banned words. */
export function choose(parts: Partial<State>): void {
  const now: Choices = { kept: kept.value, banned: banned.value };
  const next: Choices = { kept: parts.kept ?? now.kept, banned: parts.banned ?? now.banned };
  const steps = JSON.stringify(next) === JSON.stringify(now) ? [] : [now];
  change(parts, { undo: [...undoSteps.value, ...steps].slice(-MOST_UNDONE) });
}

function asWord(text: string): Kept {
  return { text, isClause: false };
}

/** To the engine, "were" and "We're" are one word. */
function isSame(word: string, others: readonly string[]): boolean {
  const letters = cleanText(word, letterRules.value);
  return others.some((other) => cleanText(other, letterRules.value) === letters);
}

/** A text with spaces may be one entry of a list, or several words. */
function sharesWordWith(texts: readonly string[]): (text: string) => boolean {
  const readingsOf = (text: string): string[] => [text, ...wordsIn(text)];
  const words = texts.flatMap(readingsOf);
  return (text) => readingsOf(text).some((word) => isSame(word, words));
}
