export const enum Utf16 {
  HighSurrogates = 0xd800,
  LowSurrogates = 0xdc00,
  SurrogateMask = ~0x3ff,
  SurrogateBits = 10,
  FirstPaired = 0x10000,
  LastCodePoint = 0x10ffff,
}

/** Whether the value is the first half of a surrogate pair. */
export function isHighSurrogate(value: number): boolean {
  return (value & Utf16.SurrogateMask) === Utf16.HighSurrogates;
}

/** Whether the value is the second half of a surrogate pair. */
export function isLowSurrogate(value: number): boolean {
  return (value & Utf16.SurrogateMask) === Utf16.LowSurrogates;
}

/** How many UTF-16 units spell the code point. */
export function unitCount(codePoint: number): number {
  return codePoint < Utf16.FirstPaired ? 1 : 2;
}

/** The first UTF-16 unit of the code point. */
export function firstUnit(codePoint: number): number {
  if (codePoint < Utf16.FirstPaired) return codePoint;
  return Utf16.HighSurrogates + ((codePoint - Utf16.FirstPaired) >> Utf16.SurrogateBits);
}

/** The second UTF-16 unit of a code point that takes two. */
export function secondUnit(codePoint: number): number {
  return Utf16.LowSurrogates + (codePoint & ~Utf16.SurrogateMask);
}

/** The code point as a string. */
export function characterOf(codePoint: number): string {
  return unitCount(codePoint) === 1
    ? String.fromCharCode(codePoint)
    : String.fromCodePoint(codePoint);
}

/** The code point that a surrogate pair spells. */
export function joinSurrogates(high: number, low: number): number {
  const offset = ((high - Utf16.HighSurrogates) << Utf16.SurrogateBits) + low - Utf16.LowSurrogates;
  return Utf16.FirstPaired + offset;
}

/** The code point at a position inside the text. A lone surrogate is its own code point. */
export function codePointAt(text: string, position: number): number {
  const unit = text.charCodeAt(position);
  return isHighSurrogate(unit) ? (text.codePointAt(position) as number) : unit;
}

/** Every code point of the text. */
export function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (let position = 0; position < text.length; ) {
    const codePoint = codePointAt(text, position);
    codePoints.push(codePoint);
    position += unitCount(codePoint);
  }
  return codePoints;
}

/** Whether the text ends in the first half of a surrogate pair. */
export function endsInHalfPair(text: string): boolean {
  return text.length > 0 && isHighSurrogate(text.charCodeAt(text.length - 1));
}

/** Whether cutting the text at this position would part the halves of a surrogate pair. */
export function splitsPair(text: string, position: number): boolean {
  return (
    position > 0 &&
    position < text.length &&
    isLowSurrogate(text.charCodeAt(position)) &&
    isHighSurrogate(text.charCodeAt(position - 1))
  );
}

/** The length, in UTF-16 units, of the whole code points that both texts start with. */
export function sharedLength(a: string, b: string): number {
  const limit = Math.min(a.length, b.length);
  let length = 0;
  while (length < limit && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return splitsPair(a, length) || splitsPair(b, length) ? length - 1 : length;
}

/** Orders texts by code point, where `<` orders them by UTF-16 unit. */
export function compareByCodePoint(a: string, b: string): number {
  const shared = sharedLength(a, b);
  return (a.codePointAt(shared) ?? -1) - (b.codePointAt(shared) ?? -1);
}
