import type { KeyType } from '../core/contents.js';
import { TEXTS } from '../string/key-type.js';

/*
 * `<` compares UTF-16 units, which puts a surrogate pair before U+E000. So in an item, each code
 * point from the first surrogate on is three units: that surrogate, then its own top and bottom.
 */
const ESCAPE = '\ud800';
const MAY_BE_OUT_OF_ORDER = /[\ud800-\uffff]/;
const OUT_OF_ORDER = /[^\0-\ud7ff]/gu;
const ESCAPED = /\ud800.{2}/gs;

function escaped(character: string): string {
  const point = character.codePointAt(0) as number;
  return ESCAPE + String.fromCharCode(point >>> 16, point & 0xffff);
}

function unescaped(units: string): string {
  return String.fromCodePoint((units.charCodeAt(1) << 16) | units.charCodeAt(2));
}

/** Strings in the order of their code points. The item of a prefix starts the item of the key. */
export const SORTED_TEXTS: KeyType<string> = {
  isKey: TEXTS.isKey,
  toItem(key) {
    const text = TEXTS.toItem(key) as string;
    return MAY_BE_OUT_OF_ORDER.test(text) ? text.replace(OUT_OF_ORDER, escaped) : text;
  },
  fromItem(item) {
    const text = item as string;
    return text.includes(ESCAPE) ? text.replace(ESCAPED, unescaped) : text;
  },
};
