import { printResult } from '../output.js';
import { letterFold, lettersBeyond } from '../words/letters.js';
import { loadLists } from '../words/lists.js';
import { indexSpellings } from '../words/spellings.js';
import type { RackOptions } from './rack.js';

export function runRack(tiles: string, options: RackOptions): void {
  const fold = letterFold(options);
  const letters = fold(tiles).replaceAll('\n', '');
  const blanks = tiles.split('?').length - 1;
  if (letters === '' && blanks === 0) {
    throw new Error(`the rack ${JSON.stringify(tiles)} has no letters or blanks`);
  }

  const onRack = new Set(letters);
  const index = indexSpellings(loadLists(options), fold, (key) => {
    let foreign = 0;
    for (const letter of key) if (!onRack.has(letter) && ++foreign > blanks) return false;
    return true;
  });
  const plays = Array.from(index.fromLetters(letters, { blanks }), ([key, [word]]) => ({
    word,
    length: [...key].length,
    blanks: lettersBeyond(key, letters),
  }));
  for (const play of plays.sort((a, b) => b.length - a.length)) {
    printResult(options.json, play.word, play);
  }
}
