const LARGEST_INT32 = 2 ** 31 - 1;

export function gcd(a: number, b: number): number {
  let x = Math.abs(a);
  let y = Math.abs(b);
  while (x > LARGEST_INT32 || y > LARGEST_INT32) {
    if (y === 0) return x;
    const rest = x % y;
    x = y;
    y = rest;
  }
  // The remainder of doubles is many times slower than that of integers.
  let small = x | 0;
  for (let smaller = y | 0; smaller !== 0; ) {
    if (smaller === 1) return 1;
    const rest = (small % smaller) | 0;
    small = smaller;
    smaller = rest;
  }
  return small;
}

export function lcm(a: number, b: number): number {
  return (a / gcd(a, b)) * b;
}

/** The remainder in 0 … divisor − 1, for negative values too. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The first index in low … high − 1 for which `holds` is true, or `high`. It must stay true from there on. */
export function firstIndex(low: number, high: number, holds: (index: number) => boolean): number {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = from + Math.floor((to - from) / 2);
    if (holds(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** Like `firstIndex`, but with few calls when the answer lies near `low`. */
export function firstIndexNear(low: number, high: number, holds: (index: number) => boolean): number {
  let from = low;
  for (let stride = 1; from < high; stride *= 2) {
    const probe = Math.min(from + stride, high) - 1;
    if (holds(probe)) return firstIndex(from, probe, holds);
    from = probe + 1;
  }
  return high;
}

export function filled<T>(length: number, value: T): T[] {
  const list: T[] = [];
  for (let index = 0; index < length; index++) list.push(value);
  return list;
}

/** For each key in 0 … keys − 1, the indices of the items that have it. A negative key leaves an item out. */
export function groupIndices<T>(keys: number, items: readonly T[], keyOf: (item: T) => number): number[][] {
  const groups: number[][] = [];
  for (let key = 0; key < keys; key++) groups.push([]);
  for (let index = 0; index < items.length; index++) {
    const key = keyOf(items[index]);
    if (key >= 0) groups[key].push(index);
  }
  return groups;
}
