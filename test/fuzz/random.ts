import fc from 'fast-check';

export interface Random {
  below(limit: number): number;
  oneIn(odds: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  several<Item>(least: number, most: number, create: () => Item): Item[];
}

export function createRandom(seed: number): Random {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  const below = (limit: number): number => stream?.next().value % limit;
  return {
    below,
    oneIn: (odds) => below(odds) === 0,
    pick: (items) => items[below(items.length)] as never,
    several: (least, most, create) =>
      Array.from({ length: least + below(most - least + 1) }, create),
  };
}
