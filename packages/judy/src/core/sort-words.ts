/** Longer digits mean fewer passes, which pays once there are many more keys than digits. */
const enum Digit {
  ShortBits = 8,
  LongBits = 11,
  KeysForLong = 4096,
}

/** So few words are sorted sooner than their digits are counted. */
const MOST_TO_INSERT = 48;

/** Uses never nest, so all share it. */
const places = new Uint32Array(1 << Digit.LongBits);

/** Words, and a number that goes with each. */
export interface TaggedWords {
  words: Int32Array;
  tags: Int32Array;
}

export function taggedWords(count: number): TaggedWords {
  return { words: new Int32Array(count), tags: new Int32Array(count) };
}

/** Sorts from `start` up to `end` by the words, unsigned, and keeps equal ones in their order. */
export function sortWords(tagged: TaggedWords, start: number, end: number): void {
  if (end - start <= MOST_TO_INSERT) insertionSort(tagged, start, end);
  else
    radixSort({ words: tagged.words.subarray(start, end), tags: tagged.tags.subarray(start, end) });
}

function insertionSort({ words, tags }: TaggedWords, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const word = words[next];
    const tag = tags[next];
    let place = next;
    for (; place > start && words[place - 1] >>> 0 > word >>> 0; place--) {
      words[place] = words[place - 1];
      tags[place] = tags[place - 1];
    }
    words[place] = word;
    tags[place] = tag;
  }
}

/** From the lowest digit up, without those that all the words share. */
function radixSort(given: TaggedWords): void {
  const { length } = given.words;
  const bits = length < Digit.KeysForLong ? Digit.ShortBits : Digit.LongBits;
  const mask = (1 << bits) - 1;
  const varying = varyingBits(given.words);
  let [from, to] = [given, taggedWords(length)];
  for (let shift = 0; shift < 32; shift += bits) {
    if (((varying >>> shift) & mask) === 0) continue;
    findPlaces(from.words, shift, mask);
    distribute(from, to, shift, mask);
    [from, to] = [to, from];
  }
  if (from === given) return;
  given.words.set(from.words);
  given.tags.set(from.tags);
}

/** The bits that are not the same in all the words. */
export function varyingBits(words: Int32Array): number {
  const [first] = words;
  let bits = 0;
  for (let index = 1; index < words.length; index++) bits |= words[index] ^ first;
  return bits;
}

/** Sets where the words of each digit start. */
function findPlaces(words: Int32Array, shift: number, mask: number): void {
  const counts = places.fill(0, 0, mask + 1);
  for (let index = 0; index < words.length; index++) counts[(words[index] >>> shift) & mask]++;
  for (let digit = 0, start = 0; digit <= mask; digit++) {
    const count = counts[digit];
    counts[digit] = start;
    start += count;
  }
}

function distribute(from: TaggedWords, to: TaggedWords, shift: number, mask: number): void {
  const next = places;
  const { words, tags } = from;
  const { words: toWords, tags: toTags } = to;
  for (let index = 0; index < words.length; index++) {
    const place = next[(words[index] >>> shift) & mask]++;
    toWords[place] = words[index];
    toTags[place] = tags[index];
  }
}
