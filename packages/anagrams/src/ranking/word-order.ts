/** Up to this many words, every subset is tried, which takes 2^n n^2 steps. */
const MOST_FOR_EXACT = 6;
const MOST_PASSES = 4;
/** The longest run of words that is moved as one. */
const LONGEST_RUN = 3;

type Places = readonly (readonly number[])[];

/**
 * A cheap order of `count` items: the cheapest if they are few, and else one that small changes
 * do not improve. Going from `a` to `b` costs `costs[a * (count + 1) + b]`, and the item numbered
 * `count` stands for both the start and the end.
 *
 * `places` has the positions that each item may take. The items must then come in an order that fits.
 */
export function cheapOrder(costs: readonly number[], count: number, places?: Places): number[] {
  if (count <= MOST_FOR_EXACT) return exactOrder(costs, count, places);
  return places ? swappedOrder(costs, places) : improvedOrder(costs, count);
}

/** For each set of items and the last of them: the least cost, and the item before that last one. */
const least = new Float64Array(MOST_FOR_EXACT << MOST_FOR_EXACT);
const before = new Int8Array(least.length);

/** The dynamic programme of Held and Karp. */
function exactOrder(costs: readonly number[], count: number, places: Places | undefined): number[] {
  const width = count + 1;
  const everything = (1 << count) - 1;
  let last = 0;
  let cheapest = Infinity;
  for (let set = 1; set <= everything; set++) {
    for (let item = 0; item < count; item++) {
      const rest = set ^ (1 << item);
      if (rest > set) continue;
      let best = rest === 0 ? costs[count * width + item] : Infinity;
      for (let other = 0; other < count; other++) {
        if ((rest & (1 << other)) === 0) continue;
        const cost = least[rest * count + other] + costs[other * width + item];
        if (cost >= best) continue;
        best = cost;
        before[set * count + item] = other;
      }
      if (places && !places[item].includes(sizeOf(rest))) best = Infinity;
      least[set * count + item] = best;
      if (set < everything || best + costs[item * width + count] >= cheapest) continue;
      cheapest = best + costs[item * width + count];
      last = item;
    }
  }
  const order: number[] = [];
  for (let set = everything; set !== 0; set ^= 1 << order[0]) {
    order.unshift(last);
    last = before[set * count + last];
  }
  return order;
}

function sizeOf(set: number): number {
  let size = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) size++;
  return size;
}

/** Swaps two items that fit each other's places, while that helps. */
function swappedOrder(costs: readonly number[], places: Places): number[] {
  const count = places.length;
  const order = [...places.keys()];
  const linkTo = (at: number): number =>
    costs[(order[at - 1] ?? count) * (count + 1) + (order[at] ?? count)];
  const linksAround = (low: number, high: number): number =>
    linkTo(low) + linkTo(low + 1) + (high > low + 1 ? linkTo(high) : 0) + linkTo(high + 1);
  const swap = (low: number, high: number): void => {
    [order[low], order[high]] = [order[high], order[low]];
  };

  for (let pass = 0, hasMoved = true; hasMoved && pass < MOST_PASSES; pass++) {
    hasMoved = false;
    for (let low = 0; low < count; low++) {
      for (const high of places[order[low]]) {
        if (high <= low || !places[order[low]].includes(high)) continue;
        if (!places[order[high]].includes(low)) continue;
        const cost = linksAround(low, high);
        swap(low, high);
        if (linksAround(low, high) < cost) hasMoved = true;
        else swap(low, high);
      }
    }
  }
  return order;
}

function improvedOrder(costs: readonly number[], count: number): number[] {
  const width = count + 1;
  const path = [count, count];

  /** Puts a run where it adds least, and gives that place. */
  const insert = (run: number[]): number => {
    const head = run[0];
    const tail = run[run.length - 1] * width;
    let place = 1;
    let cheapest = Infinity;
    for (let at = 1; at < path.length; at++) {
      const from = path[at - 1] * width;
      const added = costs[from + head] + costs[tail + path[at]] - costs[from + path[at]];
      if (added >= cheapest) continue;
      cheapest = added;
      place = at;
    }
    path.splice(place, 0, ...run);
    return place;
  };

  for (let item = 0; item < count; item++) insert([item]);
  for (let pass = 0, hasMoved = true; hasMoved && pass < MOST_PASSES; pass++) {
    hasMoved = false;
    for (let length = 1; length <= LONGEST_RUN; length++) {
      for (let at = 1; at + length < path.length; at++) {
        if (insert(path.splice(at, length)) !== at) hasMoved = true;
      }
    }
  }
  return path.slice(1, -1);
}
