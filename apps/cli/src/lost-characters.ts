// Node puts U+FFFD for each byte of an argument that is not UTF-8, and gives no way to get it back.
import type { Command } from 'commander';
import { note } from './output.js';

const REPLACEMENT = '\ufffd';
/** A file's name may really hold that character. If it does not, the file is not found. */
const FILES = ['file', 'dict', 'addDict', 'learn'];

/** Text lacks a character that was most likely a letter. */
export class LostCharacter extends Error {}

export function hasLostCharacter(text: string): boolean {
  return text.includes(REPLACEMENT);
}

export function checkNothingLost(text: string): void {
  if (hasLostCharacter(text)) throw new LostCharacter(describeLoss(text));
}

/** Comparing letters would drop the mark, so it is refused. Spellings keep it, and get a note. */
export function checkArguments(command: Command): void {
  const values = [
    ...command.registeredArguments.map((one, place) => [one.name(), command.processedArgs[place]]),
    ...Object.entries(command.opts()),
  ];
  const takes = (flag: string): boolean => command.options.some(({ long }) => long === flag);
  const comparesLetters = takes('--letters') ? command.opts().letters : takes('--accents');
  const texts = values.flatMap(([name, value]) => (FILES.includes(name) ? [] : value)).map(String);
  for (const text of texts) {
    if (comparesLetters) checkNothingLost(text);
    else if (hasLostCharacter(text)) note(describeLoss(text));
  }
}

function describeLoss(text: string): string {
  return `${JSON.stringify(text)} has U+FFFD in place of a character that was not UTF-8; give it as UTF-8`;
}
