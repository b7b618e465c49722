/** The cost of an item after two others. The item numbered `count` is both the start and the end. */
type TripleCost = (item: number, previous: number, earlier: number) => number;

/** The work grows as the fourth power of the items, and longer lines are left as they are. */
const MOST_ITEMS = 12;
const UNKNOWN = Infinity;
const known = new Float64Array((MOST_ITEMS + 1) ** 3);

/** Items that are in a fair order already, with runs of them exchanged for as long as that helps. */
export function reorder(count: number, costOf: TripleCost): number[] {
  let order = Array.from({ length: count }, (_, item) => item);
  if (count > MOST_ITEMS) return order;
  const width = count + 1;
  known.fill(UNKNOWN, 0, width ** 3);

  /** With the run from `start` up to `middle` after that from there up to `end`. */
  const itemAt = (at: number, start: number, middle: number, end: number): number => {
    if (at < start || at >= end) return at < count ? order[at] : count;
    return order[at < start + end - middle ? at + middle - start : at + middle - end];
  };
  const costWith = (start: number, middle: number, end: number): number => {
    let cost = 0;
    for (let at = 0, previous = count, earlier = count; at <= count; at++) {
      const item = itemAt(at, start, middle, end);
      const cell = (earlier * width + previous) * width + item;
      if (known[cell] === UNKNOWN) known[cell] = costOf(item, previous, earlier);
      cost += known[cell];
      earlier = previous;
      previous = item;
    }
    return cost;
  };

  let least = costWith(0, 0, 0);
  for (let before = Infinity; least < before; ) {
    before = least;
    for (let start = 0; start < count; start++) {
      for (let middle = start + 1; middle < count; middle++) {
        for (let end = middle + 1; end <= count; end++) {
          const cost = costWith(start, middle, end);
          if (cost >= least) continue;
          least = cost;
          order = order.map((_, at) => itemAt(at, start, middle, end));
        }
      }
    }
  }
  return order;
}
