// Packed text is one string in which every word ends with a line feed:
//
//   a c t ⏎ c a t ⏎ d o g ⏎
//   0       4       8       12     line starts, then the length
//
// Any offset leads to its line, so sorted text can be searched with no index.

/** The word on the line that holds this offset. */
export function lineAround(text: string, offset: number): string {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  return text.slice(start, text.indexOf('\n', offset));
}

/** The words from the line that starts at this offset to the end. */
export function* linesFrom(text: string, offset: number): Generator<string, undefined> {
  for (let start = offset; start < text.length; ) {
    const end = text.indexOf('\n', start);
    yield text.slice(start, end);
    start = end + 1;
  }
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) count++;
  return count;
}

/** Where each line starts, followed by the length of the text. */
export function lineStarts(text: string): Uint32Array {
  const starts = new Uint32Array(countLineFeeds(text) + 1);
  for (let line = 1; line < starts.length; line++) {
    starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
  }
  return starts;
}

const BATCH_WORDS = 4096;

/** Builds packed text, joining words in batches so that few strings are alive at once. */
export class Packer {
  readonly #batches: string[] = [];
  #words: string[] = [];

  add(word: string): void {
    if (this.#words.push(word) === BATCH_WORDS) this.#flush();
  }

  finish(): string {
    this.#flush();
    return this.#batches.join('');
  }

  #flush(): void {
    this.#words.push('');
    this.#batches.push(this.#words.join('\n'));
    this.#words = [];
  }
}
