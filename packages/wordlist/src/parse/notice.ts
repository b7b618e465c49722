import { type MessagePart, say, toMessage, type Wording } from './message.js';

/** A note on a word file, as `onNotice` gets it. */
export interface WordFileNotice {
  /** The kind of note. Later versions may add more. */
  code:
    | 'doubtfulEncoding'
    | 'guessedLayout'
    | 'skippedLines'
    | 'missingCounts'
    | 'notWords'
    | 'stemsOnly'
    | 'partlyExpanded'
    | 'wrongCount'
    | 'mismatchedAffixes';
  /** The line of text that `onNote` gets. */
  message: string;
  /** The message in pieces, for an app that has its own names for the options. */
  parts: readonly MessagePart[];
  /** The line that the message names, counting from 1, if it names one. */
  line?: number;
}

/** Receives a guess that a person should know of. */
export type Note = (notice: WordFileNotice) => void;

export function notice(code: WordFileNotice['code'], wording: Wording): WordFileNotice {
  return { code, ...toMessage(wording) };
}

export function noticeOnLine(
  line: number,
  code: WordFileNotice['code'],
  wording: Wording,
): WordFileNotice {
  return { ...notice(code, say`line ${line}: ${wording}`), line };
}

/** The same notice, with some text before its message. */
export function prefixNotice(prefix: string, original: WordFileNotice): WordFileNotice {
  return { ...original, ...toMessage([prefix, ...original.parts]) };
}
