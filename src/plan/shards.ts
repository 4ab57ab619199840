import { remember, sum } from '../support/collections.js';

/** Something to place in a shard, with the work that it needs. Work shared in a shard is done once. */
export interface Load<Item, Work> {
  item: Item;
  work: Work[];
}

export interface Shard<Item> {
  items: Item[];
  cost: number;
}

const CAPACITIES_TRIED = 16;
/** A packing may be this much slower than the best one, if it does less work twice. */
const TOLERANCE = 1.03;

/**
 * Packs items into at most `count` shards so that the longest is short. An item would rather join
 * the shard that does most of its work already, as long as that stays within a capacity. Several
 * capacities are tried, from the least conceivable upward.
 */
export function packShards<Item, Work>(
  loads: Load<Item, Work>[],
  count: number,
  costOf: (work: Work) => number,
): Shard<Item>[] {
  const priced = loads.map((load, index) => ({ ...load, index, cost: sum(load.work, costOf) }));
  priced.sort((left, right) => right.cost - left.cost);
  const total = sum(new Set(loads.flatMap(({ work }) => work)), costOf);
  const least = Math.max(total / count, priced[0]?.cost ?? 0);

  const pack = (capacity: number): Shard<(typeof priced)[number]>[] => {
    const shards = priced
      .slice(0, count)
      .map(() => ({ items: [] as typeof priced, cost: 0, has: 0 }));
    const doers = new Map<Work, Set<(typeof shards)[number]>>();
    for (const load of priced) {
      for (const work of load.work)
        for (const each of doers.get(work) ?? []) each.has += costOf(work);
      const costWith = (shard: (typeof shards)[number]): number =>
        shard.cost + load.cost - shard.has;
      const gain = (shard: (typeof shards)[number]): number =>
        costWith(shard) <= capacity ? shard.has : -1;
      const best = shards.reduce((a, b) =>
        (gain(b) - gain(a) || costWith(a) - costWith(b)) > 0 ? b : a,
      );
      best.cost = costWith(best);
      best.items.push(load);
      for (const work of load.work) remember(doers, work, () => new Set()).add(best);
      for (const shard of shards) shard.has = 0;
    }
    return shards.filter(({ items }) => items.length > 0);
  };

  const longest = (shards: Shard<unknown>[]): number =>
    Math.max(0, ...shards.map(({ cost }) => cost));
  const workOf = (shards: Shard<unknown>[]): number => sum(shards, ({ cost }) => cost);
  const plain = pack(0);
  const step = (longest(plain) * TOLERANCE - least) / CAPACITIES_TRIED;
  const packings = [plain];
  for (let tried = 0; tried <= CAPACITIES_TRIED; tried++) packings.push(pack(least + step * tried));
  const allowed = Math.min(...packings.map(longest)) * TOLERANCE;
  const [chosen = plain] = packings
    .filter((shards) => longest(shards) <= allowed)
    .sort((left, right) => workOf(left) - workOf(right) || longest(left) - longest(right));
  return chosen.map(({ items, cost }) => ({
    items: items.sort((left, right) => left.index - right.index).map(({ item }) => item),
    cost,
  }));
}
