// The keys, as stored: a minimal acyclic automaton. docs/stored-format.md specifies it.
//
//   keys     | size | length of the states | length of the padding | states | padding |
//   state    | Header | degree - 3 | labels | ranks | targets |     the degree only from 3 up
//   Header   | rank width - 1: 2 bits | label width - 1: 2 | FirstIsNext | Final | degree: 2 |
//
// A state is an offset into the states. The root comes first, and every arc leads forwards. An
// arc's label is a code point, and its rank is how many of the state's keys sort before those that
// take the arc. The first arc's rank is not stored, nor its target if that is the next state.
//
// A reader holds a state as plain numbers: its header, its degree and where its parts start. An
// object for them makes a lookup twice as slow.

/** Where the fields of a state's first byte start. Each width is stored less one. */
export const enum Shift {
  /** A key ends here. */
  Final = 2,
  FirstIsNext = 3,
  LabelWidth = 4,
  RankWidth = 6,
}

export const enum Header {
  /** The mask of the degree, and the least degree that goes on in a field as wide as a label. */
  ManyArcs = 3,
}

const enum Width {
  Mask = 0b11,
}

export const enum Limit {
  /** Of the keys, and of the bytes of the states. */
  Most = 0x7fffffff,
  /** A few states can spell billions of keys. Padding to this rate bounds what a file expands to. */
  PrefixesPerByte = 32,
  /** The bytes of the highest code point. */
  LabelWidth = 3,
}

const enum Search {
  /** Among this few arcs, a scan beats halving. */
  ScanUpTo = 8,
}

export const enum State {
  Root = 0,
  None = -1,
}

/** The fewest bytes that hold a number below 2^32. */
export function widthOf(value: number): number {
  return (39 - Math.clz32(value | 1)) >> 3;
}

/**
 * Reads the states of one automaton. These are methods because, in a bundle, each call of a plain
 * function first checks that it has not been replaced, which doubles the time of a lookup.
 */
export class States {
  // A field that starts as a number is known to hold one, and is read with no check.
  readonly length: number = 0;
  readonly targetWidth: number = 0;
  readonly #view: DataView;

  /** The bytes must have four more after them, as the checksum ensures. */
  constructor({ buffer, byteOffset, length }: Uint8Array) {
    this.length = length;
    this.targetWidth = widthOf(length - 1);
    this.#view = new DataView(buffer, byteOffset, length + 4);
  }

  /** A number of 1 to 4 bytes. */
  read(offset: number, width: number): number {
    return this.#view.getInt32(offset, true) & (-1 >>> (32 - 8 * width));
  }

  header(state: number): number {
    return this.#view.getUint8(state);
  }

  labelWidth(header: number): number {
    return ((header >> Shift.LabelWidth) & Width.Mask) + 1;
  }

  rankWidth(header: number): number {
    return (header >> Shift.RankWidth) + 1;
  }

  /** 1 if a key ends at the state, else 0. */
  final(header: number): number {
    return (header >> Shift.Final) & 1;
  }

  /** 1 if the first arc leads to the next state, else 0. */
  firstIsNext(header: number): number {
    return (header >> Shift.FirstIsNext) & 1;
  }

  /** Whether a key ends at the state, which may be `State.None`. */
  endsKey(state: number): boolean {
    return state !== State.None && this.final(this.header(state)) === 1;
  }

  isLeaf(header: number): boolean {
    return (header & Header.ManyArcs) === 0;
  }

  /** Whether there is only one way on, so that a radix tree would have no node here. */
  isInsideLabel(header: number): boolean {
    return (header & (Header.ManyArcs | (1 << Shift.Final))) === 1;
  }

  /** How many arcs the state has. They are numbered from 0, in the order of their labels. */
  degree(state: number, header: number): number {
    const degree = header & Header.ManyArcs;
    return degree < Header.ManyArcs
      ? degree
      : degree + this.read(state + 1, this.labelWidth(header));
  }

  /** Where the state's labels start. */
  labels(state: number, header: number): number {
    return state + 1 + ((header & Header.ManyArcs) < Header.ManyArcs ? 0 : this.labelWidth(header));
  }

  /** Where its ranks start. */
  ranks(header: number, labels: number, degree: number): number {
    return labels + degree * this.labelWidth(header);
  }

  /** Where its targets start. */
  targets(header: number, ranks: number, degree: number): number {
    return degree === 0 ? ranks : ranks + (degree - 1) * this.rankWidth(header);
  }

  /** Where the next state starts. */
  end(header: number, targets: number, degree: number): number {
    return targets + (degree - this.firstIsNext(header)) * this.targetWidth;
  }

  label(header: number, labels: number, arc: number): number {
    const width = this.labelWidth(header);
    return this.read(labels + arc * width, width);
  }

  rank(header: number, ranks: number, arc: number): number {
    if (arc === 0) return this.final(header);
    const width = this.rankWidth(header);
    return this.read(ranks + (arc - 1) * width, width);
  }

  target(header: number, targets: number, degree: number, arc: number): number {
    const width = this.targetWidth;
    const place = arc - this.firstIsNext(header);
    return place < 0 ? targets + (degree - 1) * width : this.read(targets + place * width, width);
  }

  /** The label of a state's only arc. */
  onlyLabel(state: number, header: number): number {
    return this.read(state + 1, this.labelWidth(header));
  }

  /** The target of a state's only arc. */
  onlyTarget(state: number, header: number): number {
    const afterLabel = state + 1 + this.labelWidth(header);
    return this.firstIsNext(header) === 1 ? afterLabel : this.read(afterLabel, this.targetWidth);
  }

  /** The arc with this label. If there is none, `~arc` for the arc that would come after it. */
  findArc(header: number, labels: number, degree: number, codePoint: number): number {
    const view = this.#view;
    const width = this.labelWidth(header);
    const mask = (1 << (8 * width)) - 1;
    let arc = 0;
    for (let end = degree; end - arc > Search.ScanUpTo; ) {
      const middle = (arc + end) >> 1;
      if ((view.getInt32(labels + middle * width, true) & mask) <= codePoint) arc = middle;
      else end = middle;
    }
    for (; arc < degree; arc++) {
      const label = view.getInt32(labels + arc * width, true) & mask;
      if (label >= codePoint) return label === codePoint ? arc : ~arc;
    }
    return ~arc;
  }

  /** The first arc whose label is the code point or above; failing that, the degree. */
  arcFrom(header: number, labels: number, degree: number, codePoint: number): number {
    const arc = this.findArc(header, labels, degree, codePoint);
    return arc < 0 ? ~arc : arc;
  }

  /** The state that the arc with this label leads to, or `State.None`. */
  step(state: number, codePoint: number): number {
    const header = this.header(state);
    const labels = this.labels(state, header);
    const degree = this.degree(state, header);
    const arc = this.findArc(header, labels, degree, codePoint);
    if (arc < 0) return State.None;
    const targets = this.targets(header, this.ranks(header, labels, degree), degree);
    return this.target(header, targets, degree, arc);
  }
}
