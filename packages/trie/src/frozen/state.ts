// The keys, as stored: a minimal acyclic automaton. docs/stored-format.md specifies it.
//
//   keys     | size | length of the states | length of the padding | states | padding |
//   state    | Header | degree - 3 | labels | ranks | targets |     the degree only from 3 up
//   Header   | rank width - 1: 2 bits | label width - 1: 2 | FirstIsNext | Final | degree: 2 |
//
// A state is an offset into the states. The root comes first, and every arc leads forwards. An
// arc's label is a code point, and its rank is how many of the state's keys sort before those that
// take the arc. The first arc's rank is not stored, nor its target if that is the next state.

/** The fields of a state's first byte. */
export const enum Header {
  /** The mask of the degree, and the least degree that goes on in a field as wide as a label. */
  ManyArcs = 3,
  /** A key ends here. */
  Final = 4,
  FirstIsNext = 8,
}

/** Where in the header the widths are, each less one. */
export const enum Width {
  Mask = 3,
  LabelShift = 4,
  RankShift = 6,
}

export const enum Limit {
  /** Of the keys, and of the bytes of the states. */
  Most = 0x7fffffff,
  /** A few states can spell billions of keys. Padding to this rate bounds what a file expands to. */
  PrefixesPerByte = 256,
}

export const enum Arc {
  None = -1,
  /** Among this few arcs, a scan beats halving. */
  ScanUpTo = 8,
}

/** The root's offset. */
export const ROOT = 0;

/** The fewest bytes that hold a number below 2^32. */
export function widthOf(value: number): number {
  return (39 - Math.clz32(value | 1)) >> 3;
}

/** Reads one state at a time. Its arcs are numbered from 0, in the order of their labels. */
export class State {
  /** How many bytes all the states take. */
  readonly length: number;
  offset: number = ROOT;
  /** Where the next state starts. */
  end: number = 0;
  degree: number = 0;
  /** 1 if a key ends here, else 0. */
  final: number = 0;
  /** 1 if the first arc leads to the next state, else 0. */
  firstIsNext: number = 0;

  readonly #view: DataView;
  readonly #targetWidth: number;
  #labelWidth: number = 0;
  #rankWidth: number = 0;
  /** Where arc 0 has each field, or would have it. */
  #labels: number = 0;
  #ranks: number = 0;
  #targets: number = 0;

  /** Every field is read as four bytes and masked. The checksum, at least, follows the states. */
  constructor({ buffer, byteOffset, length }: Uint8Array) {
    this.length = length;
    this.#view = new DataView(buffer, byteOffset, length + 4);
    this.#targetWidth = widthOf(length - 1);
  }

  moveTo(offset: number): void {
    const header = this.#view.getUint8(offset);
    const labelWidth = ((header >> Width.LabelShift) & Width.Mask) + 1;
    const rankWidth = (header >> Width.RankShift) + 1;
    const firstIsNext = (header & Header.FirstIsNext) / Header.FirstIsNext;
    let degree = header & Header.ManyArcs;
    let labels = offset + 1;
    if (degree === Header.ManyArcs) {
      degree += this.#read(labels, labelWidth);
      labels += labelWidth;
    }
    const ranks = labels + degree * labelWidth - rankWidth;
    const targets = ranks + (degree || 1) * rankWidth - firstIsNext * this.#targetWidth;
    this.offset = offset;
    this.end = targets + degree * this.#targetWidth;
    this.degree = degree;
    this.final = (header & Header.Final) / Header.Final;
    this.firstIsNext = firstIsNext;
    this.#labelWidth = labelWidth;
    this.#rankWidth = rankWidth;
    this.#labels = labels;
    this.#ranks = ranks;
    this.#targets = targets;
  }

  /** Whether there is only one way on, so that a radix tree would have no node here. */
  get isInsideLabel(): boolean {
    return this.degree === 1 && this.final === 0;
  }

  label(arc: number): number {
    return this.#read(this.#labels + arc * this.#labelWidth, this.#labelWidth);
  }

  rank(arc: number): number {
    return arc === 0
      ? this.final
      : this.#read(this.#ranks + arc * this.#rankWidth, this.#rankWidth);
  }

  /** As `rank`, but also for the place after the last arc, given how many keys the state has. */
  rankOrSize(arc: number, size: number): number {
    return arc < this.degree ? this.rank(arc) : size;
  }

  target(arc: number): number {
    if (arc < this.firstIsNext) return this.end;
    return this.#read(this.#targets + arc * this.#targetWidth, this.#targetWidth);
  }

  /** How many arcs have a label below the code point. */
  arcsBelow(codePoint: number): number {
    let low = 0;
    let high = this.degree;
    while (high - low > Arc.ScanUpTo) {
      const middle = (low + high) >> 1;
      if (this.label(middle) < codePoint) low = middle + 1;
      else high = middle;
    }
    while (low < high && this.label(low) < codePoint) low++;
    return low;
  }

  /** The arc with this label, or `Arc.None`. */
  arcWith(codePoint: number): number {
    const arc = this.arcsBelow(codePoint);
    return arc < this.degree && this.label(arc) === codePoint ? arc : Arc.None;
  }

  /** The arc that the state's key of this rank takes. That key must not end here. */
  arcOfRank(rank: number): number {
    let low = 0;
    for (let high = this.degree - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.rank(middle) <= rank) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #read(offset: number, width: number): number {
    return this.#view.getInt32(offset, true) & (-1 >>> (32 - 8 * width));
  }
}
