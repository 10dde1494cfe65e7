export const indicesOf = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** At least `least`. Unlike a spread into `Math.max`, it takes a list of any length. */
export const largest = (values: readonly number[], least = -Infinity): number =>
  values.reduce((one, other) => Math.max(one, other), least);

export const smallest = (values: readonly number[]): number =>
  values.reduce((one, other) => Math.min(one, other), Infinity);

/** Like `flat`, which is many times slower. */
export function concatenated<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/** The index of the least item, by the first key and then by the second; −1 for no items. */
export function leastBy<Item>(
  items: readonly Item[],
  key: (item: Item) => number,
  tie?: (item: Item) => number,
): number {
  let best = items.length > 0 ? 0 : -1;
  items.forEach((item, index) => {
    if ((key(item) - key(items[best]) || (tie ? tie(item) - tie(items[best]) : 0)) < 0) best = index;
  });
  return best;
}

/** The inverse of a permutation. */
export function placesIn(order: readonly number[]): number[] {
  const places = [...order];
  order.forEach((item, place) => (places[item] = place));
  return places;
}

/** The items of each key, in the order of first appearance. */
export function gathered<Item>(entries: readonly (readonly [key: string, item: Item])[]): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const [key, item] of entries) {
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups];
}
