// The page's state, kept in step with the address and the browser's history.
import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { rulesOf } from '../letters.js';
import { isPickAnAnagram, readAddress, writeAddress } from './address.js';
import { type Choices, EMPTY, type State } from './state.js';

/** Changes to one control with no longer pause than this make one step of the history. */
const PAUSE = 2000;
/** Browsers refuse a page that rewrites its address many times a second. */
const REWRITE_DELAY = 300;

/** The parts of the state that are shown over the rest of the page. */
type Overlay = 'pick' | 'define';

/** What an entry of the history holds beside its address. */
interface Entry {
  /** Set if the entry only adds this to the one before it. */
  overlay?: Overlay;
  undo?: readonly Choices[];
}

const current = signal(EMPTY);
export const state: ReadonlySignal<State> = current;
/** The parts of the address that could not be read. */
export const unreadParts = signal<readonly string[]>([]);
const entry = signal<Entry>({});
/** The builder's earlier choices, which Back and Forward bring with them. */
export const undoSteps = computed(() => entry.value.undo ?? []);

let run: { field: keyof State; time: number } | undefined;
let rewrite: number | undefined;

/** One part of the state, which is quiet while the others change. */
export function field<Key extends keyof State>(key: Key): ReadonlySignal<State[Key]> {
  return computed(() => current.value[key]);
}

export const language = field('lang');
const keepLetters = field('keepLetters');
export const letterRules = computed(() => rulesOf(language.value, keepLetters.value));

/** A change that Back undoes. Unless it says otherwise, the results start from their top. */
export function change(
  parts: Partial<State>,
  { overlay, undo = undoSteps.value }: Entry = {},
): void {
  flushAddress();
  run = undefined;
  const next = { ...current.value, at: 0n, pick: [], define: '', ...parts };
  const isStep = writeAddress(next) !== writeAddress(current.value);
  batch(() => {
    current.value = next;
    unreadParts.value = [];
    entry.value = { overlay: isStep ? overlay : entry.value.overlay, undo };
  });
  writeHistory(isStep ? 'pushState' : 'replaceState');
}

/** A change too slight to be a step of the history. */
export function amend(parts: Partial<State>): void {
  current.value = { ...current.value, ...parts };
  rewrite ??= window.setTimeout(flushAddress, REWRITE_DELAY);
}

/** One of a run of changes to a field, such as keystrokes, which Back undoes together. */
export function adjust(
  field: keyof State,
  parts: Partial<State>,
  startsRun: boolean = false,
): void {
  const goesOn = !startsRun && run?.field === field && Date.now() - run.time < PAUSE;
  (goesOn ? amend : change)(parts);
  run = { field, time: Date.now() };
}

export function pick(words: readonly string[]): void {
  // The results of the last phrase stay in view until the new ones come.
  if (isPickAnAnagram({ ...current.value, pick: words })) openOverlay('pick', words);
}

export function openOverlay<Key extends Overlay>(overlay: Key, value: State[Key]): void {
  const { at, pick } = current.value;
  change({ at, pick, [overlay]: value }, { overlay });
}

export function closeOverlay(overlay: Overlay): void {
  if (current.value[overlay].length === 0) return;
  // Going back takes a moment, in which a second click must not go back again.
  current.value = { ...current.value, [overlay]: EMPTY[overlay] };
  if (entry.value.overlay === overlay) history.back();
  else amend({});
}

/** The address of the state as it is now, which the browser's may lag behind. */
export function link(): string {
  return new URL(writeAddress(current.value), location.href).href;
}

/** Brings the browser's address up to date. */
export function flushAddress(): void {
  if (rewrite !== undefined) writeHistory('replaceState');
}

export function followAddress(): void {
  readLocation();
  addEventListener('popstate', readLocation);
}

function readLocation(): void {
  cancelRewrite();
  run = undefined;
  const { parts, unread } = readAddress(location.hash);
  // An address that has lost its phrase is not worth what has been typed.
  const isBeyondRepair = unread.some((part) => part.startsWith('q='));
  batch(() => {
    current.value = { ...(isBeyondRepair ? current.value : EMPTY), ...parts };
    unreadParts.value = unread;
    entry.value = history.state ?? {};
  });
  if (isBeyondRepair) amend({});
}

function writeHistory(method: 'pushState' | 'replaceState'): void {
  cancelRewrite();
  try {
    history[method](entry.value, '', writeAddress(current.value));
  } catch {
    // The browser may refuse an address, such as one of megabytes. The page works without it.
  }
}

function cancelRewrite(): void {
  clearTimeout(rewrite);
  rewrite = undefined;
}
