/** The work is 2^n n^2 steps for n items. */
export const MOST_FOR_EXACT = 6;

/** The positions that each item may take. The items come in an order that fits. */
export type Places = readonly (readonly number[])[];

/** For each set of items and the last of them: the least cost, and the item before that last one. */
const least = new Float64Array(MOST_FOR_EXACT << MOST_FOR_EXACT);
const before = new Int8Array(least.length);

/**
 * The cheapest order of a few items, by the dynamic programme of Held and Karp. Going from `a` to `b`
 * costs `costs[a * (count + 1) + b]`, and the item numbered `count` is both the start and the end.
 */
export function exactOrder(count: number, costs: readonly number[], places?: Places): number[] {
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
